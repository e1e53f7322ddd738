import assert from "node:assert/strict";
import { folderWith } from "../support/files.ts";
import { openSocket, startSite } from "../support/web.ts";

const groupOf = (site, { welcome }) =>
  site.run(`print(player.GetBySteamID("${welcome.steamId}"):GetUserGroup())`);

Deno.test("a SteamID and its group survive a rename and a restart", async () => {
  using root = folderWith();
  let cookie, steamId;
  {
    await using site = await startSite({}, { root: root.path });
    cookie = await site.cookieFrom(site.ownerUrl);
    const viewer = await site.join({ cookie, name: "Ann" });
    steamId = viewer.welcome.steamId;
    viewer.send({ type: "rename", name: "Bea" });
    await viewer.settle();
  }
  await using site = await startSite({}, { root: root.path });
  const viewer = await site.join({ cookie, name: "Cat" });
  assert.match(steamId, /^STEAM_0:[01]:\d+$/);
  assert.equal(viewer.welcome.steamId, steamId);
  assert.equal(groupOf(site, viewer), "superadmin");
  assert.notEqual((await site.join()).welcome.steamId, steamId);
});

Deno.test("the cookie is hidden from scripts, and an altered one is a stranger's", async () => {
  await using site = await startSite();
  const response = await site.fetch("/");
  await response.text();
  const [header] = response.headers.getSetCookie();
  assert.match(header, /; HttpOnly/);
  assert.match(header, /; SameSite=Lax/);

  const [owner, stranger] = [await site.cookieFrom(site.ownerUrl), header.split(";")[0]];
  const { steamId } = (await site.join({ cookie: owner })).welcome;
  const withSignatureOf = (cookie, other) => cookie.replace(/[^.]*$/, other.split(".").at(-1));
  for (const cookie of [withSignatureOf(owner, stranger), owner.split(".")[0], `${owner}x`]) {
    assert.notEqual((await site.join({ cookie })).welcome.steamId, steamId);
  }
});

Deno.test("the owner link works once, and a guess or a prefetch doesn't use it up", async () => {
  await using site = await startSite();
  await site.cookieFrom(`${site.ownerUrl}x`);
  await site.cookieFrom(site.ownerUrl, { method: "HEAD" });
  await site.cookieFrom(site.ownerUrl, { headers: { "Sec-Purpose": "prefetch" } });

  const cookie = await site.cookieFrom();
  const owner = await site.join({ cookie });
  assert.equal(groupOf(site, owner), "user");
  await site.cookieFrom(site.ownerUrl, { headers: { cookie } });
  assert.equal(groupOf(site, owner), "superadmin");

  const again = await site.fetch(site.ownerUrl);
  assert.equal(again.status, 403);
  assert.match(await again.text(), /used or out of date/);
});

Deno.test("another origin's page may only embed, if allowed, and never as the visitor", async () => {
  await using site = await startSite();
  const cookie = await site.cookieFrom(site.ownerUrl);
  const owner = await site.join({ cookie, headers: { origin: site.url } });
  const headers = { origin: "https://blog.example" };
  const assertRefused = async (options) => {
    const { closed, inbox } = openSocket(site.url, { cookie, headers, ...options });
    await closed;
    assert.deepEqual(inbox, []);
  };

  await assertRefused({ page: "embed" });
  site.command("sv_embed_origins https://blog.example/");
  await assertRefused({ page: "room" });
  await assertRefused({ page: "embed", headers: { origin: "null" } });
  const embed = await site.join({ cookie, headers, page: "embed" });
  assert.notEqual(embed.welcome.steamId, owner.welcome.steamId);
  embed.send({ type: "say", text: "hello" });
  assert.match((await embed.next("refusal")).reason, /embedded player can't/);
});

Deno.test("a viewer's SteamID is still valid in ShutDown", async () => {
  const site = await startSite({
    "mods/bye.lua":
      `hook.Add("ShutDown", "Bye", function() print(player.GetAll()[1]:SteamID()) end)`,
  });
  const { welcome } = await site.join();
  await site[Symbol.asyncDispose]();
  assert.equal(site.takeOutput(), welcome.steamId);
});

Deno.test("guests who come one after another get names of their own", async () => {
  await using site = await startSite();
  for (let count = 0; count < 4; count++) await site.join();
  for (const { name } of site.server.world.players) assert.match(name, /^Guest \d{1,3}$/);
});
