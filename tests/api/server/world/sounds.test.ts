import assert from "node:assert/strict";
import * as fc from "fast-check";
import { soundLength } from "../../../../src/media/sound-length.ts";
import { startServer } from "../../../support/server.ts";

function tone(...options) {
  const args = ["-v", "error", "-f", "lavfi", "-i", "sine=duration=3", ...options, "-"];
  return new Deno.Command("ffmpeg", { args }).outputSync().stdout;
}

Deno.test("SoundDuration reads a mod's WAV and MP3 files, and gives 0 for the rest", () => {
  using room = startServer({
    "mods/bell/sound/a.wav": tone("-f", "wav"),
    "mods/bell/sound/b.mp3": tone("-b:a", "128k", "-f", "mp3"),
    "mods/bell/sound/c.mp3": tone("-ar", "22050", "-b:a", "48k", "-f", "mp3"),
    "mods/bell/sound/d.wav": "Not a sound",
  });
  const printed = room.run(
    `for _, name in ipairs({ "A.wav", "b.mp3", "c.mp3", "d.wav", "e.wav" }) do
    print(math.floor(SoundDuration(name) * 5) / 5)
  end`,
  );
  assert.equal(printed, "3\n3\n3\n0\n0");
});

Deno.test("a damaged sound has a length of 0 or more", async () => {
  const wav = tone("-t", "0.01", "-f", "wav");
  const damage = fc.tuple(fc.nat(100), fc.uint8Array({ maxLength: 8 }), fc.nat(wav.length));
  await fc.assert(
    fc.property(damage, ([at, bytes, length]) => {
      const damaged = wav.slice();
      damaged.set(bytes, at);
      return soundLength(damaged.subarray(0, length)) >= 0;
    }),
    { seed: 7, numRuns: 500 },
  );
});
