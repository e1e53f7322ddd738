import assert from "node:assert/strict";
import { providersWith } from "./support.ts";

const files = {
  "media/b.mp4": "own",
  "media/Films/a.webm": "",
  "media/Films/a.srt": "",
  "media/.hidden/c.mp4": "",
  "mods/tv/media/B.MP4": "from a mod",
  "mods/tv/media/jingle.mp3": "",
  "mods/tv/lua/secret.mp4": "",
};

Deno.test("the host's media comes before a mod's, in one list", async () => {
  await using room = providersWith({ files });
  const names = (list) => list.map(({ name }) => name);
  assert.deepEqual(names(room.library.list()), [
    "b.mp4",
    "Films/a.srt",
    "Films/a.webm",
    "jingle.mp3",
  ]);
  assert.deepEqual(names(room.library.playableOf(room.library.list())), [
    "b.mp4",
    "Films/a.webm",
    "jingle.mp3",
  ]);
  assert.equal(room.library.find("B.mp4").size, 3);
  assert.equal(room.library.find("films\\A.WEBM").uri, "/media/Films/a.webm");
});

Deno.test("folders, hidden files and what lies outside media/ are not found", async () => {
  await using room = providersWith({ files });
  Deno.symlinkSync(room.folder.join("mods/tv/lua/secret.mp4"), room.folder.join("media/link.mp4"));
  for (const name of ["", "Films", ".hidden/c.mp4", "../lua/secret.mp4", "link.mp4", "b.mp4\0"]) {
    assert.equal(room.library.find(name), undefined, name);
  }
});

Deno.test("links to a parent folder don't list its files again", async () => {
  await using room = providersWith({ files: { "media/a.mp4": "" } });
  for (const name of ["x", "y"]) Deno.symlinkSync(".", room.folder.join("media", name));
  assert.deepEqual(room.library.list().map(({ name }) => name), ["a.mp4"]);
});
