import assert from "node:assert/strict";
import * as fc from "fast-check";
import { CHECKOUT, moonstageCommand } from "../support/cli.ts";
import { folderWith } from "../support/files.ts";
import { startServer } from "../support/server.ts";

const OPEN =
  `local records = moonstage.OpenRecords("rows.txt", { columns = { "id:number", "text" } })`;

/** Writes each number in four ways, and prints each write once it has returned. */
const WRITER = `${OPEN}
  sql.Query("CREATE TABLE IF NOT EXISTS t (n INTEGER PRIMARY KEY)")
  local first = tonumber(file.Read("first.txt"))
  for n = first, first + 999 do
    local line = ("%09d\\n"):format(n)
    assert(file.Write("whole.txt", line:rep(20000))) print("write", n)
    assert(file.Append("log.txt", line:rep(150))) print("append", n)
    records:Set(n, { text = ";\\n" .. n }) print("records", n)
    assert(sql.Query("INSERT INTO t VALUES (" .. n .. ")") == nil) print("sql", n)
    -- Opening again writes the plain file, so that kills fall there too.
    if n % 2 == 0 then ${OPEN} end
  end`;

/** Kills the writer some microseconds after its `count`th acknowledgement, and gives them all. */
async function writeUntilKilled(folder, count, microseconds) {
  const args = ["run", folder.join("writer.lua"), "--root", folder.path];
  const child = moonstageCommand(args, { stdout: "piped", stderr: "piped" }).spawn();
  const reported = new Response(child.stderr).text();
  let printed = "";
  let isKilled = false;
  for await (const chunk of child.stdout.pipeThrough(new TextDecoderStream())) {
    printed += chunk;
    if (isKilled || printed.split("\n").length <= count) continue;
    for (const end = performance.now() + microseconds / 1000; performance.now() < end;);
    child.kill("SIGKILL");
    isKilled = true;
  }
  assert.equal((await child.status).signal, "SIGKILL");
  assert.equal(await reported, "", "the last kill tore a row");
  return printed.split("\n").slice(0, -1).map((line) => line.split("\t"));
}

const numbersOf = (acknowledged, kind) =>
  acknowledged.filter(([each]) => each === kind).map(([, n]) => Number(n));

function checkFiles(folder, acknowledged) {
  const whole = Deno.readTextFileSync(folder.join("data/whole.txt"));
  assert.ok(whole === whole.slice(0, 10).repeat(20000), "whole.txt is torn");
  assert.ok(parseInt(whole) >= numbersOf(acknowledged, "write").at(-1));
  assert.equal(Deno.statSync(folder.join("data/log.txt")).size % 1500, 0, "log.txt is torn");
}

/** Nothing is ever written twice, so what any kill lost is still missing after the last. */
function checkNothingLost(folder, acknowledged) {
  const [lines, records, rows] = ["append", "records", "sql"].map((kind) =>
    numbersOf(acknowledged, kind)
  );
  const log = Deno.readTextFileSync(folder.join("data/log.txt"));
  for (const n of lines) assert.ok(log.includes(`${n}\n`.padStart(10, "0").repeat(150)));

  using room = startServer({}, { root: folder.path });
  const integrity = room.run(`${OPEN}
    for _, n in ipairs({ ${records} }) do assert(records:Get(n).text == ";\\n" .. n) end
    for _, n in ipairs({ ${rows} }) do assert(sql.Query("SELECT 1 FROM t WHERE n = " .. n)) end
    print(sql.QueryValue("PRAGMA integrity_check"))`);
  assert.equal(integrity, "ok");
}

Deno.test("every acknowledged write outlives SIGKILL at 50 moments, and no file is torn", async () => {
  const moment = fc.noBias(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.nat(3000)));
  await Promise.all([1, 2].map(async (seed) => {
    using folder = folderWith({ "writer.lua": WRITER, "data/log.txt": "" });
    const moments = await fc.sample(moment, { seed, numRuns: 25 });
    const acknowledged = [];
    for (const [round, [count, delay]] of moments.entries()) {
      folder.write("data/first.txt", String(round * 1000));
      acknowledged.push(...await writeUntilKilled(folder, count, delay));
      checkFiles(folder, acknowledged);
    }
    checkNothingLost(folder, acknowledged);
  }));
});

const OVERFLOW = `
  local big = ("x"):rep(900000)
  local records = moonstage.OpenRecords("rows.txt", { columns = { "id", "text" } })
  print(file.Write("a.txt", big), file.Append("a.txt", big))
  print(pcall(records.Set, records, "a", { text = big }))
  print(file.Read("a.txt"), records:Get("a").text)
  print(sql.Query("CREATE TABLE t AS SELECT zeroblob(9000000)"), sql.TableExists("t"))`;

/** Runs the script above in a process that the shell line or the Deno flag keeps from writing. */
async function checkRefusedWrites(restrict, cause) {
  using folder = folderWith({ "a.lua": OVERFLOW, "data/a.txt": "old", "data/rows.txt": "a;old\n" });
  const { shell = ":", flags = [] } = restrict(folder);
  const deno = [Deno.execPath(), "run", "-A", "--no-code-cache", ...flags, `${CHECKOUT}main.ts`];
  const { stdout, stderr } = await new Deno.Command("sh", {
    args: [
      "-c",
      `${shell}; exec "$@"`,
      "sh",
      ...deno,
      "run",
      folder.join("a.lua"),
      "--root",
      folder.path,
    ],
  }).output();
  const [files, records, contents, sql] = new TextDecoder().decode(stdout).split("\n");
  assert.deepEqual([files, contents, sql], ["false\tfalse", "old\told", "false\tfalse"]);
  assert.match(records, new RegExp(`^false\t.*Cannot write .*rows.txt.*: ${cause}`));
  assert.match(new TextDecoder().decode(stderr), new RegExp(`Cannot write "data/a.txt": ${cause}`));
  const names = [...Deno.readDirSync(folder.join("data"))].map(({ name }) => name);
  assert.deepEqual(names.sort(), ["a.txt", "rows.txt"]);
}

Deno.test("a disk that fills up in the middle of a write leaves the old data", () =>
  checkRefusedWrites(() => ({ shell: "trap '' XFSZ; ulimit -f 500" }), "File too large"));

Deno.test("a folder that can't be written to leaves the old data", () =>
  checkRefusedWrites(({ path }) => ({ flags: [`--deny-write=${path}`] }), ".*write access"));
