import { TICK_INTERVAL } from "../src/hooks/ticker.ts";
import { Angle } from "../src/world/angle.ts";
import type { Player } from "../src/world/player.ts";
import { Vector } from "../src/world/vector.ts";
import { startServer } from "../tests/support/server.ts";
import { race, ratioRow, type Row } from "./measure.ts";

type Room = ReturnType<typeof startServer>;

const RESTING_ENTITIES = 1000;
const RESTING_SECONDS = 15;
/** Viewers join during the first seconds, and each turns and steps ten times a second. */
const [JOINING_SECONDS, WALKING_SECONDS, STEP_SECONDS] = [5, 10, 0.1];

const LAMP = `
  ENT.Type = "anim"
  function ENT:SetupDataTables() self:NetworkVar("Int", 0, "Level") end
  function ENT:Initialize() self:SetModel("models/lamp.mdl") self:SetLevel(1) end`;

/** Stands in for sockets: like them, it turns each message into bytes for each viewer. */
class Wire {
  bytes = 0;
  readonly #encoder = new TextEncoder();
  readonly #buffer = new Uint8Array(2 ** 22);

  join({ server }: Room, number: number): Player {
    const visitor = { name: `Viewer ${number}`, steamId: `STEAM_0:0:${100_000_000 + number}` };
    const { player } = server.world.roster.connect(visitor) as { player: Player };
    server.viewers.attach(player, {
      send: (encoded) => this.bytes += this.#encoder.encodeInto(encoded, this.#buffer).written,
      close(): void {},
    });
    server.network.replicator.join(player);
    return player;
  }
}

async function restingRows(): Promise<Row[]> {
  using full = startServer({ "mods/demo/lua/entities/lamp.lua": LAMP });
  using empty = startServer();
  const wire = new Wire();
  full.run(`for i = 1, ${RESTING_ENTITIES} do ents.Create("lamp"):Spawn() end`);
  for (const room of [full, empty]) {
    wire.join(room, 1);
    await room.wait(1);
  }
  wire.bytes = 0;
  const [busy, idle] = await race([full, empty].map((room) => () => room.wait(RESTING_SECONDS)));
  const added = Math.max(busy - idle, 0) / (RESTING_SECONDS / TICK_INTERVAL);
  return [
    { name: "1,000 resting entities: sent", value: wire.bytes, unit: "bytes", limit: 0 },
    {
      name: "1,000 resting entities: added to a tick",
      value: added / (TICK_INTERVAL * 1000) * 100,
      unit: "%",
      limit: 5,
      detail: `${(added * 1000).toFixed(1)} µs of 15 ms`,
    },
  ];
}

async function joinAndWalk(size: number): Promise<void> {
  using room = startServer();
  const wire = new Wire();
  const players: Player[] = [];
  for (let time = 0; time < JOINING_SECONDS + WALKING_SECONDS; time += STEP_SECONDS) {
    while (players.length < size * Math.min(time / JOINING_SECONDS, 1)) {
      players.push(wire.join(room, players.length));
    }
    for (const player of players) {
      const heading = time + player.index;
      player.position = new Vector(Math.cos(heading) * 200, Math.sin(heading) * 200, 0);
      player.look(new Angle(0, heading % 360, 0));
    }
    await room.wait(STEP_SECONDS);
  }
}

export default async function (): Promise<Row[]> {
  const times = await race([1000, 100].map((size) => () => joinAndWalk(size)), 3);
  return [
    ...await restingRows(),
    ratioRow("Replicating 1,000 walking viewers against 100", times, 15),
  ];
}
