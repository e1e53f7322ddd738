/** What an empty room costs, with the bundled mods loaded and the demo's clip playing. */

import { setTimeout as sleep } from "node:timers/promises";
import { folderWith } from "../tests/support/files.ts";
import { ServerProcess } from "./crowd/server-process.ts";
import type { Row } from "./measure.ts";

const [SETTLE_MILLISECONDS, MEASURED_MILLISECONDS] = [5000, 20_000];

export default async function measureIdling(): Promise<Row[]> {
  using root = folderWith();
  await using room = await ServerProcess.moonstage(root.path);
  await sleep(SETTLE_MILLISECONDS);
  const before = await room.usage();
  await sleep(MEASURED_MILLISECONDS);
  const after = await room.usage();
  return [{
    name: "an idle server, as a share of a core",
    value: 100 * (after.cpuMilliseconds - before.cpuMilliseconds) / MEASURED_MILLISECONDS,
    unit: "%",
    limit: 2,
    detail: `${after.residentMegabytes.toFixed(0)} MB resident`,
  }];
}
