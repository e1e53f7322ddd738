/** Tells encodings apart without a language model. This runs in the browser too. */

import { bytesToBinary, bytesToText } from "./bytes.ts";

export type Alphabet = "windows-1251" | "windows-1252";

const STRAY_BYTE = /[\udc80-\udcff]/gu;
const MULTI_BYTE_CHARACTER = /[^\p{ASCII}\udc80-\udcff]/gu;

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark, or else the code page that `guess`
 * names. Line ends are left as they are.
 */
export function decodeText(
  bytes: Uint8Array,
  guess: (bytes: Uint8Array) => string = guessAlphabet,
): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);

  const text = bytesToText(bytes);
  if (text.startsWith("\ufeff")) return text.slice(1);
  const strays = text.match(STRAY_BYTE)?.length ?? 0;
  // A UTF-8 file with the odd damaged byte is still UTF-8.
  if (strays === 0 || strays <= (text.match(MULTI_BYTE_CHARACTER)?.length ?? 0)) return text;
  return new TextDecoder(guess(bytes)).decode(bytes);
}

/** Western text has an accent here and there; Cyrillic has whole words of high bytes. */
export function guessAlphabet(bytes: Uint8Array): Alphabet {
  const binary = bytesToBinary(bytes);
  const count = (pattern: RegExp): number => binary.match(pattern)?.join("").length ?? 0;
  return count(/[\xc0-\xff]{3,}/g) > count(/[\x80-\xff]+/g) / 2 ? "windows-1251" : "windows-1252";
}

function detectUtf16([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first && second === 0 && third && fourth === 0) return "utf-16le";
  if (first === 0 && second && third === 0 && fourth) return "utf-16be";
}
