import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeSavedText } from "../../src/text/saved-text.ts";

Deno.test("text reads the same in each encoding that editors save", () => {
  const text = "Zoë;12\r\n";
  const saved = ["", "\ufeff"].flatMap((mark) => [
    Buffer.from(mark + text),
    Buffer.from(mark + text, "utf16le"),
    Buffer.from(mark + text, "utf16le").swap16(),
  ]);
  for (const bytes of [...saved, Buffer.from(text, "latin1")]) {
    assert.equal(decodeSavedText(bytes), text);
  }
});

Deno.test("whole words of high bytes are Cyrillic", () => {
  assert.equal(decodeSavedText(Uint8Array.of(0xc8, 0xe2, 0xe0, 0xed, 0x3b)), "Иван;");
});

Deno.test("a damaged byte doesn't make UTF-8 a code page", () => {
  assert.equal(decodeSavedText(Buffer.concat([Buffer.from("Zoë"), Buffer.of(0xff)])), "Zoë\udcff");
});
