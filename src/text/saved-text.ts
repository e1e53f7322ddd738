import { bytesToText } from "./bytes.ts";

const STRAY_BYTE = /[\udc80-\udcff]/gu;
const MULTI_BYTE_CHARACTER = /[^\p{ASCII}\udc80-\udcff]/gu;
const STRAY_WORD = /[\udcc0-\udcff]{3,}/gu;
const JUMBLE = /[^\p{ASCII}\p{Cs}][^\p{ASCII}\p{L}\p{P}\p{Z}\p{Cs}]\P{ASCII}/u;

/**
 * Reads a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark, or a
 * Windows code page. Line ends are left as they are. `codePage` replaces the guess at the last.
 */
export function decodeSavedText(bytes: Uint8Array, codePage?: string): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);

  const text = bytesToText(bytes);
  if (text.startsWith("\ufeff")) return text.slice(1);
  const strays = text.match(STRAY_BYTE)?.length ?? 0;
  if (codePage && strays > 0) return new TextDecoder(codePage).decode(bytes);
  // A UTF-8 file with the odd damaged byte is still UTF-8.
  if (strays === 0 || strays <= (text.match(MULTI_BYTE_CHARACTER)?.length ?? 0)) return text;
  return new TextDecoder(guessCodePage(text, strays)).decode(bytes);
}

/** Whether `text`, decoded from `bytes` by a guess, has the jumble of signs that a wrong one gives. */
export function seemsMisread(bytes: Uint8Array, text: string): boolean {
  // Only a code page gives one character for each byte.
  return text.length === bytes.length && JUMBLE.test(text);
}

function detectUtf16([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first && second === 0 && third && fourth === 0) return "utf-16le";
  if (first === 0 && second && third === 0 && fourth) return "utf-16be";
}

/** Western text has an accent here and there; Cyrillic has whole words of high bytes. */
function guessCodePage(text: string, strays: number): string {
  const inWords = text.match(STRAY_WORD)?.join("").length ?? 0;
  return inWords > strays / 2 ? "windows-1251" : "windows-1252";
}
