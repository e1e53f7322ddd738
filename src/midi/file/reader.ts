/** Reads the numbers of a Standard MIDI File, and refuses to read past the end of one part of it. */
export class Reader {
  /** `part` names it in errors. Positions count from the start of the file. */
  constructor(
    private readonly file: Uint8Array,
    private readonly part: string,
    private position: number = 0,
    private readonly end: number = file.length,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.end;
  }

  /** An error about the byte that was read last. */
  damage(problem: string): Error {
    return new Error(`${this.part} ${problem} at byte ${this.position}`);
  }

  peek(): number | undefined {
    return this.isAtEnd ? undefined : this.file[this.position];
  }

  byte(): number {
    return this.file[this.#advance(1)];
  }

  bytes(count: number): Uint8Array {
    return this.file.subarray(this.#advance(count), this.position);
  }

  /** The four letters that begin a chunk. */
  tag(): string {
    return String.fromCharCode(...this.bytes(4));
  }

  /** Big-endian. */
  integer(size: number): number {
    return this.bytes(size).reduce((value, byte) => value * 256 + byte, 0);
  }

  /** Seven bits a byte, for as long as the eighth is set. */
  variableInteger(): number {
    for (let size = 0, value = 0; size < 4; size++) {
      const byte = this.byte();
      value = value * 128 + (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    throw this.damage("has a number of more than four bytes");
  }

  /** The next `size` bytes, as a part of their own. */
  section(part: string, size: number): Reader {
    const missing = this.position + size - this.end;
    if (missing > 0) throw new Error(`${part} is cut short: it lacks ${missing} of ${size} bytes`);
    return new Reader(this.file, part, this.#advance(size), this.position);
  }

  /** Gives the position that it started from. */
  #advance(count: number): number {
    if (this.position + count > this.end) {
      throw new Error(`${this.part} is cut short at byte ${this.end}`);
    }
    this.position += count;
    return this.position - count;
  }
}
