import { TICK_INTERVAL } from "../src/hooks/ticker.ts";
import { startServer } from "../tests/support/server.ts";
import { race, ratioRow, type Row } from "./measure.ts";

const ENTITIES = 1000;
const TICKS = 1300;

const LOOP = `
  local sum, step = make(0, 0, 0), make(1, 2, 3)
  for i = 1, 50000 do
    sum = sum + step * 0.5
    if sum.x > 100 then sum = sum - step * sum.x end
  end`;

/** The least that a vector class written in Lua has to do. */
const VECTORS_IN_LUA = `
  local class = {}
  local function make(x, y, z) return setmetatable({ x = x, y = y, z = z }, class) end
  function class.__add(a, b) return make(a.x + b.x, a.y + b.y, a.z + b.z) end
  function class.__sub(a, b) return make(a.x - b.x, a.y - b.y, a.z - b.z) end
  function class.__mul(a, n) return make(a.x * n, a.y * n, a.z * n) end`;

export default async function (): Promise<Row[]> {
  using empty = startServer();
  using full = startServer();
  full.run(`for i = 1, ${ENTITIES} do ents.Create("base_gmodentity"):Spawn() end`);
  const [crowded, bare] = await race([full, empty].map(({ server }) => () => {
    for (let tick = 0; tick < TICKS; tick++) server.ticker.tick();
  }));
  const addedMilliseconds = (crowded - bare) / TICKS;

  const vectors = await race([
    () => empty.run(`local make = Vector ${LOOP}`),
    () => empty.run(`${VECTORS_IN_LUA} ${LOOP}`),
  ], 5);
  return [
    {
      name: "1,000 scripted entities at rest, as a share of a tick",
      value: 100 * addedMilliseconds / (TICK_INTERVAL * 1000),
      unit: "%",
      limit: 5,
      detail: `${(addedMilliseconds * 1000).toFixed(0)} µs a tick`,
    },
    ratioRow("Vector arithmetic, against a vector class written in Lua", vectors, 1),
  ];
}
