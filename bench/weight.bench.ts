/** What a browser really fetches for the bundled mods' room page, apart from media and playback libraries. */

import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Page } from "playwright-core";
import { launchBrowser } from "../tests/support/browser.ts";
import { CHECKOUT } from "../tests/support/cli.ts";
import { startSite } from "../tests/support/web.ts";
import type { Row } from "./measure.ts";

const MODS = `${CHECKOUT}mods`;

export default async function (): Promise<Row[]> {
  const files = { "mods/probe/lua/autorun/client/probe.lua": `chat.AddText("The realm runs")` };
  const addons = [...Deno.readDirSync(MODS)].map(({ name }) => join(MODS, name));
  await using site = await startSite(files, { addons });
  await using browser = await launchBrowser();
  const requested = new Set<string>();
  const prepare = (page: Page): unknown => page.on("request", (each) => requested.add(each.url()));
  const page = await browser.open(site.url, { prepare });
  await page.waitForFunction(() => document.querySelector("video")?.played.length);
  await page.getByText("The realm runs").waitFor();
  await page.getByRole("tab", { name: "MIDI" }).waitFor();
  await page.waitForTimeout(1000);

  const urls = [...requested].filter((url) => url.startsWith(site.url) && !url.includes("/media/"));
  const withoutRealm = urls.filter((url) => !url.includes("/assets/realm/"));
  return [
    { ...await weigh("the room page with its client realm, gzipped", urls, "gzip"), limit: 200 },
    await weigh("without the realm, which video doesn't wait for", withoutRealm, "gzip"),
    await weigh("the whole, as sent to a browser that takes Brotli", urls, "gzip, br"),
  ];
}

/** Counts the bytes on the wire, which `fetch` would hide by decoding them. */
async function weigh(name: string, urls: readonly string[], encodings: string): Promise<Row> {
  let bytes = 0;
  for (const url of urls) {
    const request = get(url, { headers: { "Accept-Encoding": encodings } });
    const [response] = await once(request, "response");
    bytes += (await buffer(response)).length;
  }
  return { name, value: bytes / 1000, unit: "KB", detail: `${urls.length} requests` };
}
