import type { Output } from "../console/output.ts";
import { Signal } from "../hooks/signal.ts";
import type { Failure, Frame } from "../runtime/mod.ts";

/** An error that comes again within this many seconds is counted, not shown. */
const REPEAT_WINDOW = 2;
const FIRST_MILESTONE = 1000;

interface Repeat {
  readonly headline: string;
  count: number;
  lastAt: number;
  /** The count at which an error that never stops is mentioned again. */
  milestone: number;
}

/** Writes out the errors that no script caught, in the game's format, folding repeats. */
export class ErrorLog {
  count = 0;
  /** Each error that was shown, with its addon and full text. */
  readonly shown: Signal<[failure: Failure, report: string]> = new Signal();
  /** Each may add a line of advice to a report. */
  readonly advisers: ((failure: Failure) => string | undefined)[] = [];
  readonly #repeats = new Map<string, Repeat>();

  constructor(private readonly output: Output, private readonly now: () => number) {}

  add(failure: Failure): void {
    this.count++;
    const { message, frames } = failure;
    const repeat = this.#repeats.get(message);
    if (repeat) return this.#countRepeat(repeat);

    const headline = `[${addonOf(failure) ?? "ERROR"}] ${message.trimEnd()}`;
    const advice = this.advisers.flatMap((advise) => advise(failure) ?? []);
    const report = [headline, ...frames.map(describeFrame), ...advice].join("\n");
    this.#repeats.set(message, {
      headline,
      count: 1,
      lastAt: this.now(),
      milestone: FIRST_MILESTONE,
    });
    this.output.writeError(`${report}\n`);
    this.shown.emit(failure, report);
  }

  /** Gives the counts of the errors that have stopped, or with `all`, of every one. */
  flush(all: boolean = false): void {
    for (const [message, { headline, count, lastAt }] of this.#repeats) {
      if (!all && this.now() - lastAt <= REPEAT_WINDOW) continue;
      if (count > 1) this.output.writeError(`${headline} (${count} times)\n`);
      this.#repeats.delete(message);
    }
  }

  #countRepeat(repeat: Repeat): void {
    repeat.lastAt = this.now();
    if (++repeat.count < repeat.milestone) return;
    repeat.milestone *= 10;
    this.output.writeError(`${repeat.headline} (${repeat.count} times so far)\n`);
  }
}

/** The addon in whose file the error happened, else the nearest on the stack. */
export function addonOf({ message, frames }: Failure): string | undefined {
  for (const place of [message, ...frames.map(({ file }) => file)]) {
    const match = /^addons\/([^/:]+)\//.exec(place);
    if (match) return match[1];
  }
}

function describeFrame({ name = "unknown", file, line }: Frame, index: number): string {
  return `${" ".repeat(index + 2)}${index + 1}. ${name} - ${file}:${line}`;
}
