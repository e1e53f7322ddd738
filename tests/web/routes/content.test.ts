import assert from "node:assert/strict";
import { startSite } from "../../support/web.ts";

Deno.test("mods' sounds and pictures are served, and none of their other files", async () => {
  await using site = await startSite({
    "mods/demo/sound/Bell.mp3": "sound",
    "mods/demo/sound/notes.txt": "private",
    "mods/demo/materials/demo/logo.png": "picture",
    "mods/demo/lua/autorun/server/main.lua": "-- private",
    "mods/demo/private.png": "private",
  });
  const get = async (path) => {
    const response = await site.fetch(`/content/${path}`);
    const text = await response.text();
    return response.ok ? `${response.headers.get("Content-Type")} ${text}` : response.status;
  };
  assert.equal(await get("sound/bell.mp3"), "audio/mpeg sound");
  assert.equal(await get("materials/demo/logo"), "image/png picture");
  for (
    const path of ["sound/notes.txt", "lua/autorun/server/main.lua", "materials/..%2Fprivate.png"]
  ) {
    assert.equal(await get(path), 404);
  }
});
