import assert from "node:assert/strict";
import { launchBrowser, stepsOf } from "../../../support/browser.ts";
import { PLAYX_FILES, wavOf } from "../../../support/playx.ts";
import { startSite, until } from "../../../support/web.ts";

const FILES = {
  ...PLAYX_FILES,
  "media/hum.wav": wavOf(300),
  "mods/fade/lua/autorun/client/fade.lua": `
    hook.Add("PlayXGetSoundMultiplier", "fade", function(screen)
      return 100 - LocalPlayer():GetPos():Distance2D(screen:GetPos()) / 4
    end)`,
  "mods/sign/lua/playx/client/handlers/sign.lua": `
    list.Set("PlayXHandlers", "Sign", function(width, height, start, volume, localVolume, uri, args)
      return playxlib.HandlerResult({
        body = "<h1>" .. playxlib.HTMLEscape(args.Text) .. "</h1><p></p>",
        js = [[try { parent.document.cookie } catch { document.title = "sandboxed" }]],
        volumeFunc = function(level) return "document.querySelector('p').textContent = " .. level end,
      })
    end)`,
};

Deno.test("client Lua steers the page's real player", async (test) => {
  const step = stepsOf(test);
  await using site = await startSite(FILES);
  await using browser = await launchBrowser();
  site.command("playx_open hum.wav");
  const page = await browser.open(site.url, { name: "Ann" });
  const element = page.locator("video, audio");
  const volumeIs = (volume) =>
    until(() =>
      element.evaluate((player, wanted) => Math.abs(player.volume - wanted) < 0.005, volume)
    );
  const onClient = (source) => site.run(`player.GetAll()[1]:SendLua([[${source}]])`);
  await until(() => element.evaluate((player) => player.currentTime > 0 && !player.paused));

  await step("distance and playx_volume set the element's volume", async () => {
    site.run("player.GetAll()[1]:SetPos(Vector(200, 0, 0))");
    await volumeIs(0.4);
    onClient("PlayX.SetVolume(40)");
    await volumeIs(0.2);
  });

  await step("playx_enabled removes the player and brings it back", async () => {
    onClient("PlayX.Disable()");
    await element.waitFor({ state: "detached" });
    onClient("PlayX.Enable()");
    await until(() => element.evaluate((player) => player.currentTime > 0 && !player.paused));
  });

  await step(
    "a Lua handler's page shows in a sandboxed frame, and hears the volume",
    async () => {
      site.run(`screen:BeginMedia("Sign", "sign:1", 0, true, false, { Text = "<b>Soon</b>" })`);
      const frame = page.frameLocator("iframe");
      assert.equal(await frame.locator("h1").textContent(), "<b>Soon</b>");
      assert.equal(await frame.locator("h1").evaluate(() => document.title), "sandboxed");
      await frame.getByText("20", { exact: true }).waitFor();
    },
  );

  await step("the screen's own window shows it too, beside the room or alone", async () => {
    const url = `${site.url}/screen/${site.server.playx.summarize()[0].id}`;
    const beside = await page.context().newPage();
    await beside.goto(url);
    const alone = await browser.open(url);
    for (const window of [beside, alone]) {
      await window.frameLocator("iframe").getByText("<b>Soon</b>").waitFor();
      await window.frameLocator("iframe").getByText(/^[48]0$/).waitFor();
    }
    assert.equal(beside.workers().length, 0);
    await Promise.all([beside.close(), alone.close()]);
  });

  await step("its media waits for the scripts, and fails if they have no handler", async () => {
    const { promise: allowed, resolve: allow } = Promise.withResolvers();
    const prepare = (late) =>
      late.route("**/worker.js", (route) => allowed.then(() => route.continue()));
    const late = await browser.open(site.url, { prepare });
    await late.getByText("Waiting for a mod's script").waitFor();
    allow();
    await late.frameLocator("iframe").getByText("<b>Soon</b>").waitFor();
    await late.close();

    assert.equal(site.takeErrors(), "");
    site.run(`screen:BeginMedia("Absent", "absent:1", 0, true, false, {})`);
    await page.getByText('There is no player for the handler "Absent"').waitFor();
    await until(() => site.takeErrors().includes("No such handler named Absent"));
  });

  assert.deepEqual([page.errors, site.takeErrors()], [[], ""]);
});
