/** Runs each `*.bench.ts` whose name holds one of the arguments, or all. Exits 1 past a limit. */

import type { Row } from "./measure.ts";

const names = [...Deno.readDirSync(import.meta.dirname!)]
  .map(({ name }) => name)
  .filter((name) => name.endsWith(".bench.ts"))
  .filter((name) => Deno.args.length === 0 || Deno.args.some((wanted) => name.includes(wanted)))
  .sort();

let misses = 0;
for (const name of names) {
  console.log(`\n${name}`);
  const benchmark: { default(): Promise<Row[]> } = await import(`./${name}`);
  const rows = await benchmark.default().catch((error): Row[] => {
    console.error(error);
    misses++;
    return [];
  });
  for (const { name, value, unit, limit, detail = "" } of rows) {
    const isMiss = limit !== undefined && !(value <= limit);
    if (isMiss) misses++;
    const verdict = limit === undefined ? "" : `${isMiss ? "OVER" : "within"} ${limit}`;
    const figure = `${value.toFixed(2).padStart(8)} ${unit.padEnd(3)}`;
    console.log(`  ${name.padEnd(56)}${figure} ${verdict.padEnd(12)}${detail}`);
  }
}
console.log(`\n${misses} over the limit, or failed`);
Deno.exit(misses > 0 ? 1 : 0);
