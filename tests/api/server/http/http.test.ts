import assert from "node:assert/strict";
import { serve, silence, standingInForEveryHost } from "../../../support/internet.ts";
import { startServer } from "../../../support/server.ts";

function roomBefore(web) {
  const { resolveHost, transport } = standingInForEveryHost(web.origin);
  return startServer({}, { resolveHost, httpTransport: transport });
}

Deno.test("http.Fetch calls back on a later tick, and takes any status for success", async () => {
  await using web = serve(() =>
    new Response(new Uint8Array([0, 255]), { status: 404, headers: { "x-note": "hi" } })
  );
  using room = roomBefore(web);
  assert.equal(
    room.run(`http.Fetch("https://a.example/", function(body, size, headers, code)
    print(body == "\\0\\255", size, headers["x-note"], code)
  end, print, { ["X-Key"] = "k" })`),
    "",
  );
  assert.equal(await room.wait(0.1), "true\t2\thi\t404");
  assert.equal(web.requests[0].headers.get("x-key"), "k");
});

Deno.test("parameters go in the query or in a form, unless there is a body", async () => {
  await using web = serve(() => new Response());
  using room = roomBefore(web);
  for (
    const [source, expected] of [
      [
        `HTTP { url = url .. "?a=1#b", parameters = { q = "é &\\255" } }`,
        "GET ?a=1&q=%C3%A9%20%26%FF null ",
      ],
      [
        `http.Post(url, { ["a b"] = "1=2" })`,
        "POST  application/x-www-form-urlencoded a%20b=1%3D2",
      ],
      [
        `HTTP { url = url, method = "post", parameters = { a = "1" }, body = "text" }`,
        "POST  text/plain; charset=utf-8 text",
      ],
      [
        `HTTP { url = url, method = "Put", body = "{}", type = "application/json" }`,
        "PUT  application/json {}",
      ],
      [
        `HTTP { url = url, method = "PATCH", body = "é", headers = { ["content-type"] = "a/b", ["Content-Length"] = "1" } }`,
        "PATCH  a/b é",
      ],
      [`HTTP { url = url, method = "DELETE" }`, "DELETE  null "],
    ]
  ) {
    room.run(`local url = "https://a.example/" ${source}`);
    await room.wait(0.1);
    const { method, url, headers, body } = web.requests.pop();
    assert.equal(
      `${method} ${url.search} ${headers.get("content-type")} ${new TextDecoder().decode(body)}`,
      expected,
    );
  }
});

Deno.test("failures have the game's words", async () => {
  await using web = serve(silence);
  using room = roomBefore(web);
  assert.equal(room.run(`print(HTTP("https://a.example/"), HTTP({}))`), "false\ttrue");
  for (
    const [fields, reason] of [
      [``, "invalid url"],
      [`url = "file:///a"`, "invalid url"],
      [`url = "https://a.example/", method = "BREW"`, "invalid request"],
      [`url = "https://a.example/", timeout = 0.05`, "unsuccessful"],
      [`url = "https://a.example/split", headers = { A = "1\\r\\nB: 2" }`, "unsuccessful"],
    ]
  ) {
    room.run(`HTTP { failed = print, ${fields} }`);
    assert.equal(await room.wait(0.1), reason, fields);
  }
  assert.ok(web.requests.every(({ url }) => url.pathname !== "/split"));
});

Deno.test("a private address needs http_allow_private", async () => {
  await using web = serve(() => new Response("inside"));
  const { transport } = standingInForEveryHost(web.origin);
  using room = startServer({}, {
    httpTransport: transport,
    resolveHost: () => Promise.resolve(["10.0.0.2"]),
  });
  const fetched = () => {
    room.run(`http.Fetch("http://nas:81/", function(body) print(body) end, print)`);
    return room.wait(0.1);
  };
  assert.equal(await fetched(), "invalid url");
  assert.match(room.takeErrors(), /nas is a private address.*http_allow_private/);
  for (
    const [value, expected] of [["1", "inside"], ["tv, NAS", "inside"], ["nas:81", "inside"], [
      "nas:82",
      "invalid url",
    ]]
  ) {
    room.command(`http_allow_private "${value}"`);
    assert.equal(await fetched(), expected, value);
  }
});

Deno.test("a callback's error is reported, and many requests all finish", async () => {
  await using web = serve(() => new Response());
  using room = roomBefore(web);
  room.run(`done = 0
    for i = 1, 40 do
      http.Fetch("https://a.example/", function() done = done + 1 assert(i ~= 1, "broken") end)
    end`);
  await room.wait(0.1);
  assert.match(room.takeErrors(), /broken/);
  assert.equal(room.run("print(done)"), "40");
});
