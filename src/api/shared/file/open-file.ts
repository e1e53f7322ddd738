import { checkFileSize, type Path, type WritableTree } from "../../../storage/file-tree.ts";
import { StorageError } from "../../../storage/storage-error.ts";

const MAX_LINE_BYTES = 8192;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Where a file that is open for writing goes. */
export interface Destination {
  readonly tree: WritableTree;
  readonly path: Path;
  /** Whether the file keeps what it held. */
  readonly isAppending: boolean;
}

/** Lua's `File`. It works in memory, so that the disk sees only whole flushes. */
export class OpenFile {
  isClosed = false;
  #bytes: Uint8Array;
  #length: number;
  #position = 0;
  /** The bytes that come before `#bytes` in the file. Only an appending file has any. */
  #offset = 0;
  /** How many of `#bytes` were there at the last flush. */
  #flushedLength = 0;
  /** Whether the next flush has to replace the file, rather than add to it. */
  #isRewritten = false;

  private constructor(bytes: Uint8Array, readonly destination?: Destination) {
    this.#bytes = bytes;
    this.#length = this.#flushedLength = bytes.length;
  }

  static forReading(bytes: Uint8Array): OpenFile {
    return new OpenFile(bytes);
  }

  /** Makes the file if it is missing. One that exists keeps its contents until the first flush. */
  static forWriting(destination: Destination): OpenFile | undefined {
    const { tree, path, isAppending } = destination;
    const existing = tree.stat(path);
    if (existing ? existing.isFolder : !tree.write(path, new Uint8Array())) return undefined;
    const file = new OpenFile(new Uint8Array(), destination);
    if (isAppending) file.#offset = existing?.size ?? 0;
    else file.#isRewritten = true;
    return file;
  }

  /** As in the game, this leaves out what has not been flushed. */
  get size(): number {
    return this.#offset + this.#flushedLength;
  }

  get position(): number {
    return this.#offset + this.#position;
  }

  set position(position: number) {
    const end = this.destination ? Infinity : this.#length;
    this.#position = Math.min(Math.max(position - this.#offset, 0), end);
  }

  get isAtEnd(): boolean {
    return this.#position >= this.#length;
  }

  /** Up to `count` bytes, or nothing if there are none to read. */
  read(count: number = Infinity): Uint8Array | undefined {
    if (this.destination || this.isAtEnd || count <= 0) return undefined;
    const bytes = this.#bytes.subarray(this.#position, this.#position + count);
    this.#position += bytes.length;
    return bytes;
  }

  /** The game drops carriage returns, and takes a zero byte for a line feed. */
  readLine(): Uint8Array | undefined {
    if (this.destination || this.isAtEnd) return undefined;
    const line: number[] = [];
    while (!this.isAtEnd && line.length < MAX_LINE_BYTES && line.at(-1) !== LINE_FEED) {
      const byte = this.#bytes[this.#position++];
      if (byte !== CARRIAGE_RETURN) line.push(byte || LINE_FEED);
    }
    return Uint8Array.from(line);
  }

  write(bytes: Uint8Array): void {
    if (!this.destination) return;
    const start = this.destination.isAppending ? this.#length : this.#position;
    const end = start + bytes.length;
    checkFileSize(this.#action, end);
    if (end > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.#bytes.length));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(bytes, start);
    this.#isRewritten ||= start < this.#flushedLength;
    this.#position = end;
    this.#length = Math.max(this.#length, end);
  }

  flush(): void {
    if (!this.destination || (!this.#isRewritten && this.#length === this.#flushedLength)) return;
    const { tree, path, isAppending } = this.destination;
    const isSaved = this.#isRewritten
      ? tree.write(path, this.#bytes.subarray(0, this.#length))
      : tree.append(path, this.#bytes.subarray(this.#flushedLength, this.#length));
    if (!isSaved) throw new StorageError(`Cannot ${this.#action}: its folder is gone`);
    if (isAppending) {
      this.#offset += this.#length;
      this.#position = this.#length = 0;
    }
    this.#flushedLength = this.#length;
    this.#isRewritten = false;
  }

  /** Drops whatever has not been flushed. */
  close(): void {
    this.isClosed = true;
    this.#bytes = new Uint8Array();
  }

  get #action(): string {
    return `write "data/${this.destination?.path.join("/")}"`;
  }
}
