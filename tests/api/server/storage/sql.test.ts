import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import * as fc from "fast-check";
import { restart } from "../../../support/restart.ts";
import { runLua, startServer } from "../../../support/server.ts";

const json = (expression) => runLua(`print(util.TableToJSON(${expression}))`);
const namesIn = (folder) => [...Deno.readDirSync(folder.path)].map(({ name }) => name);

Deno.test("Query gives every value as a string, in the game's spelling", () => {
  assert.equal(
    json(
      `sql.Query([[SELECT 9007199254740993 a, 2.0 b, 0.1 + 0.2 c, 1e15 d, NULL e, x'410042' f, "g" g]])`,
    ),
    '[{"a":"9007199254740993","b":"2.0","c":"0.3","d":"1.0e+15","e":"NULL","f":"A","g":"g"}]',
  );
});

Deno.test("no rows give nil and an error false, through QueryRow and QueryValue too", () => {
  const printed = runLua(`
    for _, query in ipairs({ "SELECT 1 WHERE 0", " ; -- nothing", "", "SELECT * FROM none" }) do
      print(sql.Query(query), sql.QueryRow(query), sql.QueryValue(query))
    end
    print(sql.LastError(), sql.QueryRow("SELECT 1 a UNION SELECT 2", 2).a)`);
  assert.equal(
    printed,
    `${"nil\tnil\tnil\n".repeat(3)}false\tfalse\tfalse\nno such table: none\t2`,
  );
});

Deno.test("a script runs statement by statement, and a failure keeps those before it", () => {
  const printed = runLua(`
    print(sql.Query([[
      CREATE TABLE a (v); CREATE TABLE b (v); CREATE INDEX i ON a (v); -- a comment; with a '
      CREATE TRIGGER copy AFTER INSERT ON a BEGIN INSERT INTO b SELECT CASE WHEN 1 THEN new.v END; END;
      INSERT INTO a VALUES ('x;y'); nonsense; INSERT INTO a VALUES ('late')]]))
    print(sql.QueryValue("SELECT group_concat(v) FROM b"))
    print(sql.TableExists("a"), sql.TableExists("i"), sql.IndexExists("i"))`);
  assert.equal(printed, "false\nx;y\ntrue\tfalse\ttrue");
});

Deno.test("an error that comes while a statement runs gives false", () => {
  const printed = runLua(`
    sql.Query("CREATE TABLE t (v PRIMARY KEY); INSERT INTO t VALUES (1)")
    print(sql.Query("INSERT INTO t VALUES (1)"), sql.LastError())
    print(sql.Query("SELECT abs(-9223372036854775807 - v) FROM t"), sql.LastError())`);
  assert.equal(printed, "false\tUNIQUE constraint failed: t.v\nfalse\tinteger overflow");
});

Deno.test("rows keep their order, and columns their names", () => {
  const rows =
    "WITH t(v) AS (VALUES (2), (3), (1)) SELECT v, v * 2 AS v, -v FROM t ORDER BY 3 -- end";
  assert.equal(
    json(`sql.Query("${rows}")`),
    '[{"v":"6","-v":"-3"},{"v":"4","-v":"-2"},{"v":"2","-v":"-1"}]',
  );
});

Deno.test("QueryTyped binds and returns types, and checks its parameters", () => {
  const printed = runLua(`
    sql.Query("CREATE TABLE t (a BOOLEAN, b, c TEXT, d, e INTEGER)")
    print(#sql.QueryTyped("INSERT INTO t VALUES (?, ?, ?, :d, ?)", true, 1.5, 7, nil, "76561197960279927"))
    print(util.TableToJSON(sql.QueryTyped("SELECT * FROM t WHERE c <> '?'")))
    print(sql.QueryTyped("SELECT ?"), sql.LastError())
    print(sql.QueryTyped("SELECT 1; SELECT 2"), sql.LastError())`);
  assert.deepEqual(printed.split("\n"), [
    "0",
    '[{"a":true,"b":1.5,"c":"7","e":"76561197960279927"}]',
    "false\texpected 1 parameters, got 0",
    "false\texpected exactly one statement",
  ]);
});

Deno.test("any bytes come back unchanged, quoted or bound", async () => {
  using room = startServer();
  const { lua } = room.server;
  room.run(`
    sql.Query("CREATE TEMP TABLE t (v TEXT)")
    function survives(text)
      local cut = text:match("^[^%z]*")
      sql.Query("DELETE FROM t; INSERT INTO t VALUES (" .. SQLStr(text) .. ")")
      return sql.QueryValue("SELECT v FROM t") == cut
        and #sql.QueryTyped("SELECT v FROM t WHERE v = ?", cut) == 1
        and sql.QueryTyped("SELECT ? AS v", text)[1].v == text
    end`);
  const text = fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(..."'\";-?é\0") }));
  await fc.assert(fc.property(text, (value) => lua.call(lua.lookUp("survives"), value)[0]), {
    seed: 3,
    numRuns: 400,
  });
});

Deno.test("fuzzed scripts give rows, nil or false", async () => {
  using room = startServer();
  const piece = fc.constantFrom(
    ..." \n\v\f\t\ufeff\0;'\"`[()?",
    "/*",
    "*/",
    "--",
    "SELECT 1",
    "EXPLAIN ",
  );
  await fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 6 }), (script) => {
      const [result] = room.server.lua.callLibrary("sql", "Query", script);
      return result === undefined || result === false || result.length > 0;
    }),
    { seed: 3, numRuns: 3000 },
  );
});

Deno.test("ATTACH and VACUUM INTO reach no other file", () => {
  using room = startServer();
  const other = `'${room.folder.join("other.db")}'`;
  const queries = [`ATTACH ${other} AS o`, `ATTACH '' || ${other} AS o`, `VACUUM INTO ${other}`];
  for (const query of [...queries, `PRAGMA temp_store_directory = '${room.folder.path}'`]) {
    assert.match(room.run(`print(sql.Query([[${query}]]), sql.LastError())`), /^false\t.*authoriz/);
  }
  assert.equal(room.run(`print(sql.Query("VACUUM"))`), "nil");
  room.server.close();
  assert.deepEqual(namesIn(room.folder), ["sv.db"]);
});

Deno.test("an endless recursive query is stopped, and a finite one is not", () => {
  using room = startServer();
  const count = (condition) => `
    print(sql.QueryValue("WITH c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c ${condition}) SELECT count(*) FROM c"))`;
  assert.equal(room.run(count("WHERE x < 3 OR x < 5")), "5");
  assert.equal(room.run(count("LIMIT 4")), "4");
  room.server.lua.budget.limits.loadSeconds = 0.1;
  assert.match(room.fail(count("")), /ran too long/);
  room.run(`sql.Query("CREATE TABLE t (v); INSERT INTO t VALUES " .. ("(1),"):rep(400) .. "(1)")`);
  assert.match(room.fail(`sql.Query("SELECT 1 FROM t a, t b, t c, t d")`), /ran too long/);
});

Deno.test("a join is stopped even if it gives no row until the end", () => {
  for (
    const query of [
      "SELECT count(*) FROM t a, t b, t c -- all",
      "SELECT sum(a.v) FROM t a JOIN t b JOIN t c WHERE a.v + b.v > c.v GROUP BY a.v",
      "DELETE FROM t WHERE v = (SELECT count(*) FROM t a CROSS JOIN t b, t c)",
    ]
  ) {
    using room = startServer();
    room.run(
      `sql.Query("CREATE TABLE t (v); INSERT INTO t VALUES " .. ("(1),"):rep(599) .. "(1)")`,
    );
    room.server.lua.budget.limits.loadSeconds = 0.1;
    assert.match(room.fail(`sql.Query("${query}")`), /ran too long/, query);
  }
});

Deno.test("the checks in a join change neither its rows nor the names of its columns", () => {
  using room = startServer();
  room.run(`sql.Query("CREATE TABLE t (v, window); INSERT INTO t VALUES (1, 1), (2, 1)")`);
  const answers = {
    "SELECT (SELECT count(*) FROM t, t b)": "(SELECT count(*) FROM t, t b)\t4",
    "SELECT count(*) n FROM t a, t b WHERE a.v = 1 OR b.v = 1": "n\t3",
    "SELECT count(*) n FROM t a LEFT JOIN t b ON a.window = b.v + 5": "n\t2",
    "SELECT max(a.v IS DISTINCT FROM 1, 0) n FROM t a, t b ORDER BY a.v DESC, b.v": "n\t1",
    "UPDATE t SET v = 7 FROM t a, t b RETURNING v": "v\t7",
  };
  for (const [query, answer] of Object.entries(answers)) {
    assert.equal(room.run(`print(next(sql.QueryRow("${query}")))`), answer);
  }
});

Deno.test("a committed transaction lasts, and one left open is undone with a warning", () => {
  using room = startServer();
  room.run(`
    sql.Begin() sql.Query("CREATE TABLE kept (v)") sql.Commit()
    sql.Begin() sql.Query("CREATE TABLE undone (v)")`);
  room.server.close();
  assert.match(room.takeErrors(), /never sql.Commit/);
  using next = restart(room);
  assert.equal(
    next.run(`print(sql.TableExists("kept"), sql.TableExists("undone"))`),
    "true\tfalse",
  );
});

Deno.test("a damaged sv.db fails each query with the reason, and is left as it is", () => {
  const contents = "not a database ".repeat(100);
  using room = startServer({ "sv.db": contents });
  assert.equal(
    room.run(`print(sql.Query("CREATE TABLE t (v)"), sql.LastError())`),
    "false\tfile is not a database",
  );
  room.server.close();
  assert.equal(Deno.readTextFileSync(room.folder.join("sv.db")), contents);
});

Deno.test("reading PData and cookies makes no database", () => {
  using room = startServer();
  assert.equal(
    room.run(`print(util.GetPData("STEAM_0:0:1", "a", 5), cookie.GetNumber("a", 6))`),
    "5\t6",
  );
  assert.deepEqual(namesIn(room.folder), []);
});

Deno.test("PData and cookies last through a restart, as text", () => {
  using room = startServer();
  const join = `local ply = moonstage.AddPlayer("Ann", "STEAM_0:1:7099")`;
  room.run(`${join} ply:SetPData("coins", 5) ply:SetPData("gone", 1) ply:RemovePData("gone")
    cookie.Set("volume", 0.5) cookie.Set("gone", 1) cookie.Delete("gone")`);
  using next = restart(room);
  const printed = next.run(`${join}
    print(ply:GetPData("coins") == "5", util.GetPData(ply:SteamID(), "coins"), ply:GetPData("gone", "no"))
    print(cookie.GetNumber("volume") * 2, cookie.GetString("gone"))`);
  assert.equal(printed, "true\t5\tno\n1\tnil");
  assert.match(next.fail(`util.SetPData("Ann", "a", 1)`), /"Ann" is not a SteamID/);
});

Deno.test("a real server's PData is read, and players with one UniqueID share nothing", () => {
  using room = startServer();
  const database = new DatabaseSync(room.folder.join("sv.db"));
  database.exec(`
    CREATE TABLE playerpdata ( infoid TEXT NOT NULL PRIMARY KEY, value TEXT );
    INSERT INTO playerpdata VALUES ('76561197960279927[new]', 'N'), ('655176011[old]', 'O'),
      ('3017695267[contested]', 'C')`);
  database.close();
  const printed = room.run(`
    print(util.GetPData("STEAM_0:1:7099", "new"), util.GetPData("STEAM_0:1:7099", "old"))
    local a, b = moonstage.AddPlayer("A", "STEAM_0:0:886771274"), moonstage.AddPlayer("B", "STEAM_0:1:704203335")
    a:SetPData("coins", 1)
    print(a:UniqueID() == b:UniqueID(), b:GetPData("coins"))
    print(a:GetPData("contested"), b:GetPData("contested"), a:GetPData("contested"))`);
  assert.equal(printed, "N\tO\ntrue\tnil\nC\tnil\tC");
});
