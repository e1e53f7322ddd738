import { binaryToBytes, binaryToText, bytesToBinary, textToBinary } from "../../text/bytes.ts";

/** The longest string that Lua may make: far above any real one, and far below V8's limit. */
export const MAX_STRING_BYTES = 128 * 1024 * 1024;

/** Throws before a string of this length is built, if it would be too long. */
export function checkStringLength(length: number): void {
  if (length <= MAX_STRING_BYTES) return;
  throw new Error(`not enough memory (a string may hold ${MAX_STRING_BYTES >> 20} MB)`);
}

/**
 * A Lua string. The VM wants bytes, tables want a `Map` key and the host wants text, so it starts
 * in one form and makes the others when they are first needed.
 */
export class ByteString {
  private constructor(
    private bytesForm: Uint8Array | undefined,
    private binaryForm: string | undefined,
    private textForm: string | undefined,
  ) {}

  /** Takes ownership of `bytes`. */
  static fromBytes(bytes: Uint8Array): ByteString {
    checkStringLength(bytes.length);
    return new ByteString(bytes, undefined, undefined);
  }

  static fromBinary(binary: string): ByteString {
    checkStringLength(binary.length);
    return new ByteString(undefined, binary, undefined);
  }

  static fromText(text: string): ByteString {
    return ByteString.fromBinary(textToBinary(text));
  }

  get bytes(): Uint8Array {
    return this.bytesForm ??= binaryToBytes(this.binaryForm!);
  }

  get binary(): string {
    return this.binaryForm ??= bytesToBinary(this.bytesForm!);
  }

  get text(): string {
    return this.textForm ??= binaryToText(this.binary);
  }

  equals(other: ByteString): boolean {
    return this === other || (this.tsslen() === other.tsslen() && this.binary === other.binary);
  }

  /** fengari's name for `bytes`. */
  getstr(): Uint8Array {
    return this.bytes;
  }

  /** fengari's name for the length in bytes. */
  tsslen(): number {
    return this.bytesForm === undefined ? this.binaryForm!.length : this.bytesForm.length;
  }
}
