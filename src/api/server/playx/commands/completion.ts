import type { MediaLibrary } from "../../../../media/providers/mod.ts";

/** Gives whole lines to offer. */
export type Completer = (name: string, typed: string) => string[];

const MAX_OFFERS = 50;

export function completePlayable(library: MediaLibrary): Completer {
  return completeFrom(() => library.listPlayable().map(({ name }) => name));
}

/** Completes a command's first argument from a list: what starts with it, then what contains it. */
export function completeFrom(list: () => string[]): Completer {
  return (name, typed) => {
    const [, screen = "", partial] = /^\s*(@\d+\s+)?"?([^"]*)/.exec(typed)!;
    const wanted = partial.toLowerCase();
    const choices = list().filter((choice) => !/["\r\n]/.test(choice));
    const starting = choices.filter((choice) => choice.toLowerCase().startsWith(wanted));
    const offers = starting.length > 0
      ? starting
      : choices.filter((choice) => choice.toLowerCase().includes(wanted));
    return offers.slice(0, MAX_OFFERS).map((choice) =>
      `${name} ${screen}${/[\s;]/.test(choice) ? `"${choice}"` : choice}`
    );
  };
}
