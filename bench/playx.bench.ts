import { startWithScreen } from "../tests/support/playx.ts";
import { race, type Row } from "./measure.ts";

const VIEWERS = 1000;
const QUEUED = 50;
const TICKS = 200;

/** What a full room's screen costs the server, apart from its sockets. */
export default async function (): Promise<Row[]> {
  using room = startWithScreen();
  const { server } = room;
  let bytes = 0;
  for (let account = 1; account <= VIEWERS; account++) {
    const admission = server.world.roster.connect({
      name: `v${account}`,
      steamId: `STEAM_0:0:${account}`,
    });
    if (!("player" in admission)) throw new Error(admission.refusal);
    server.viewers.attach(admission.player, { send: (text) => bytes += text.length, close() {} });
  }
  room.command("playx_save_screens 0; playx_open clip:film:7200");
  for (let item = 0; item < QUEUED; item++) room.command(`playx_queue clip:song${item}:200`);
  await room.wait(2);

  const ticking = (line: string) => (): void => {
    for (let tick = 0; tick < TICKS; tick++) {
      server.console.execute(line);
      server.ticker.tick();
    }
  };
  const [quiet, seeking] = await race([ticking(""), ticking("playx_seek 60")]);
  bytes = 0;
  ticking("playx_seek 60")();
  return [
    { name: `Tick with ${VIEWERS} viewers of a screen`, value: quiet / TICKS, unit: "ms" },
    { name: "The same, with a seek in each tick", value: seeking / TICKS, unit: "ms" },
    { name: "Bytes to each viewer for a seek", value: bytes / TICKS / VIEWERS, unit: "B" },
  ];
}
