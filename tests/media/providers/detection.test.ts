import assert from "node:assert/strict";
import * as fc from "fast-check";
import { refuseScheme } from "../../../src/media/providers/mod.ts";
import { SPELLINGS } from "./spellings.ts";
import { providersWith } from "./support.ts";

const files = {
  "media/Clip.webm": "",
  "media/season.one/50% #1.mp4": "",
  "media/Alien: Cut.mp4": "",
  "mods/radio/media/café.mp3": "",
  "secret.mp4": "",
};

Deno.test("links are taken as people paste them, with no request made", async () => {
  await using room = providersWith({ files });
  for (const [provider, uri, start, ...spellings] of SPELLINGS) {
    for (const pasted of spellings) {
      const found = room.resolve(pasted);
      assert.deepEqual([pasted, found?.provider, found?.uri, found?.start], [
        pasted,
        provider,
        uri,
        start,
      ]);
    }
  }
  assert.ok(SPELLINGS.flatMap((row) => row.slice(3)).length >= 150);
  assert.equal(room.requests.length, 0);
});

Deno.test("providers come in a fixed order, under PlayX's names", async () => {
  await using room = providersWith();
  assert.equal(
    room.providers.map(({ name }) => name).join(" "),
    "YouTube Vimeo Twitch SoundCloud FlashVideo MP3 HLS DASH Shoutcast Image AnimatedImage FlashMovie Flash StaticWeb",
  );
});

Deno.test("a provider chosen by name takes a bare ID or an unusual link", async () => {
  await using room = providersWith();
  for (
    const [name, pasted, handler, uri] of [
      ["YouTube", "aB3_dE6-gH9", "YouTube", "https://www.youtube.com/watch?v=aB3_dE6-gH9"],
      ["Vimeo", "1234", "Vimeo", "https://vimeo.com/1234"],
      ["Twitch", "some_one", "Twitch", "https://www.twitch.tv/some_one"],
      ["SoundCloud", "band/song", "SoundCloud", "https://soundcloud.com/band/song"],
      ["MP3", "http://a.example/get?id=1", "JWAudio", "http://a.example/get?id=1"],
      ["Flash", "http://a.example/game.swf", "Flash", "http://a.example/game.swf"],
      ["YouTube", "https://vimeo.com/1234"],
      ["FlashVideo", "nonsense"],
    ]
  ) {
    const found = room.resolve(pasted, name);
    assert.deepEqual([found?.handler, found?.uri], [handler, uri]);
  }
});

Deno.test("no provider takes a script, inline data or a path outside media/", async () => {
  await using room = providersWith({ files });
  const refused = [
    "javascript:alert(1)//a.mp4",
    "javascript:1",
    "file:80/a.mp4",
    " JaVaScRiPt:alert(1)",
    "java\nscript:alert(1)//a.png",
    "\x01javascript:a.mp3",
    "data:text/html,<b>.html",
    "file:///clip.mp4",
    "blob:https://a.example/1.mp4",
    "ftp://a.example/a.mp4",
  ];
  for (const pasted of refused) assert.match(refuseScheme(pasted).message, /URLs are refused/);
  for (
    const pasted of [
      ...refused,
      "../secret.mp4",
      "/media/%2e%2e/secret.mp4",
      "",
      " ",
      "hello there",
      "notes.txt",
    ]
  ) {
    for (const provider of room.providers) {
      assert.equal(provider.getPlayer(pasted), undefined, pasted);
    }
  }
});

Deno.test("whatever is detected can be played, at an http(s) URL or under /media/", async () => {
  await using room = providersWith({ files });
  const piece = fc.oneof(
    fc.constantFrom(...SPELLINGS.flatMap((row) => row.slice(3))),
    fc.constantFrom("javascript:", "/", "\\", "..", "%", "#t=1", "?", " ", ".mp4", "\udc80", "@"),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 3 }), (pieces) => {
      for (const provider of room.providers) {
        const cleaned = provider.detect(pieces.join(""));
        if (cleaned) assert.match(provider.getPlayer(cleaned).uri, /^(https?:\/\/|\/media\/)/);
      }
    }),
    { seed: 5, numRuns: 500 },
  );
});
