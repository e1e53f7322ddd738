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

Deno.test("a few words tell their code page, even among much ASCII", () => {
  const samples = [
    ["你好，世界", "c4e3bac3a3accac0bde7"],
    ["歡迎來到伺服器", "c577aaefa8d3a8eca6f8aa41beb9"],
    ["ソースの表示", "835c815b835882cc955c8ea6"],
    ["안녕하세요", "bec8b3e7c7cfbcbcbfe4"],
    ["Dziękuję, że jesteś", "447a69ea6b756aea2c20bf65206a657374659c"],
    ["Καλημέρα κόσμε", "cae1ebe7ecddf1e120eafcf3ece5"],
    ["ПРИВЕТ", "cfd0c8c2c5d2"],
    ["Сергей", "d1e5f0e3e5e9"],
    ["déjà vu, où ça?", "64e96ae02076752c206ff920e7613f"],
    ["José;Müller;François", "4a6f73e93b4dfc6c6c65723b4672616ee76f6973"],
  ];
  const code = 'hook.Add("Think", "name", function() end)\n'.repeat(50);
  for (const [text, hex] of samples) {
    const bytes = Buffer.concat([
      Buffer.from(`${code}"`),
      Buffer.from(hex, "hex"),
      Buffer.from('"'),
    ]);
    assert.equal(decodeSavedText(bytes).slice(code.length), `"${text}"`);
  }
});
