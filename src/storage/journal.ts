import { dirname } from "node:path";
import { decodeText } from "../text/encodings.ts";
import { statOf } from "./disk.ts";
import { extendFile, makeFolder, readIfPresent, removeIfPresent, replaceFile } from "./durable.ts";
import { attempt, StorageError } from "./storage-error.ts";

/** A key with its new value, or a key alone, which was deleted. */
export type Change<Value> = readonly [key: string, value?: Value];

/** A journal's first line. */
export interface JournalHeader {
  readonly format: string;
  readonly version: number;
}

const PRIVATE_FOLDER = 0o700;
const PRIVATE_FILE = 0o600;
const LINE_FEED = 10;

/**
 * A file of changes, one line of JSON each, so that a change costs the same however many came
 * before it. A kill can cut only the last line short, and that change was never acknowledged.
 */
export class Journal<Value> {
  /** How many changes the file holds. */
  length = 0;
  /** In bytes. Unset while the file is absent, or ends in something that can't be added to. */
  #size: number | undefined;

  constructor(readonly path: string, private readonly header: JournalHeader) {}

  /** Throws a `StorageError` for a damaged file, or one of another version. */
  read(): Change<Value>[] {
    const bytes = attempt(`read "${this.path}"`, () => readIfPresent(this.path));
    const text = bytes ? decodeText(bytes, () => "utf-8") : "";
    if (!bytes || text.trim() === "") return [];
    const [first, ...lines] = text.split("\n");
    this.#checkHeader(parseLine(first));

    const changes: Change<Value>[] = [];
    lines.forEach((line, index) => {
      const change = parseLine(line);
      if (isChange<Value>(change)) changes.push(change);
      else if (line.trim() !== "" && index < lines.length - 1) {
        this.#refuse(`line ${index + 2} is damaged. Mend or remove that line`);
      }
    });
    const isAsWritten = bytes.at(-1) === LINE_FEED && encode(text).length === bytes.length;
    this.#size = isAsWritten ? bytes.length : undefined;
    this.length = changes.length;
    return changes;
  }

  /** `current` gives the changes so far, for a file that is gone or is not as it was left. */
  append(change: Change<Value>, current: Iterable<Change<Value>>): void {
    const size = this.#size;
    if (size === undefined || size !== statOf(this.path)?.size) {
      return this.rewrite([...current, change]);
    }
    const line = encode(`${JSON.stringify(change)}\n`);
    attempt(`write "${this.path}"`, () => extendFile(this.path, size, line));
    this.#size = size + line.length;
    this.length++;
  }

  rewrite(changes: readonly Change<Value>[]): void {
    const bytes = encode([this.header, ...changes].map((v) => `${JSON.stringify(v)}\n`).join(""));
    attempt(`write "${this.path}"`, () => {
      makeFolder(dirname(this.path), PRIVATE_FOLDER);
      replaceFile(this.path, bytes, PRIVATE_FILE);
    });
    this.#size = bytes.length;
    this.length = changes.length;
  }

  remove(): void {
    attempt(`remove "${this.path}"`, () => removeIfPresent(this.path));
    this.#size = undefined;
    this.length = 0;
  }

  #checkHeader(line: unknown): void {
    const { format, version } = (line ?? {}) as Partial<JournalHeader>;
    if (format !== this.header.format) this.#refuse(`it is not a ${this.header.format} file`);
    if (version !== this.header.version) {
      this.#refuse(`it has version ${version}, and this Moonstage reads ${this.header.version}`);
    }
  }

  #refuse(reason: string): never {
    throw new StorageError(`Cannot read "${this.path}": ${reason}`);
  }
}

function encode(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function isChange<Value>(line: unknown): line is Change<Value> {
  return Array.isArray(line) && typeof line[0] === "string" && line.length <= 2;
}
