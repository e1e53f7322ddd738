/** Nothing here connects: the resolver and the transport are both stand-ins. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Fetcher } from "../../../src/media/fetch/fetcher.ts";

const PUBLIC = "93.184.216.34";

function fetcherWith({ addresses = {}, redirects = {}, ...options } = {}) {
  const sent = [];
  const fetcher = new Fetcher({
    resolveHost: (name) => Promise.resolve(addresses[name] ?? [PUBLIC]),
    transport(request) {
      sent.push(request);
      const [status, location] = redirects[request.url.href] ?? [200];
      const headers = location ? [["Location", location]] : [];
      return Promise.resolve({ status, headers, body: ReadableStream.from([]) });
    },
    ...options,
  });
  async function get(url, request) {
    using reply = await fetcher.open(url, request);
    return reply.status;
  }
  return { get, sent };
}

Deno.test("private addresses are refused, however they are written", async () => {
  const { get, sent } = fetcherWith();
  for (
    const host of [
      "127.0.0.1",
      "127.1",
      "2130706433",
      "0x7f.1",
      "0177.0.0.1",
      "0",
      "10.1.2.3",
      "172.31.0.1",
      "192.168.0.1",
      "169.254.1.1",
      "100.64.0.1",
      "198.18.0.1",
      "224.0.0.1",
      "255.255.255.255",
      "a.example@10.0.0.1",
      "[::1]",
      "[::]",
      "[::ffff:10.0.0.1]",
      "[::10.0.0.1]",
      "[fe80::1]",
      "[fd00::1]",
      "[fec0::1]",
      "[64:ff9b::10.0.0.1]",
      "[2002:a00:1::]",
    ]
  ) await assert.rejects(get(`http://${host}/`), { reason: "blocked" }, host);
  assert.equal(sent.length, 0);
  for (const host of [PUBLIC, "[2606:2800::1]", `[64:ff9b::${PUBLIC}]`]) {
    assert.equal(await get(`http://${host}/`), 200);
  }
});

Deno.test("one private address among a name's answers refuses it", async () => {
  const byte = fc.nat(255);
  const prefix = fc.constantFrom("10.9", "127.0", "192.168", "::ffff:172.16");
  await fc.assert(
    fc.asyncProperty(prefix, byte, byte, async (...parts) => {
      const { get, sent } = fetcherWith({ addresses: { "a.example": [PUBLIC, parts.join(".")] } });
      await assert.rejects(get("http://a.example/"), { reason: "blocked" });
      assert.equal(sent.length, 0);
    }),
    { seed: 5 },
  );
});

Deno.test("a request goes to the address that was checked, and each hop is checked anew", async () => {
  const answers = [[PUBLIC], ["127.0.0.1"]];
  const { get, sent } = fetcherWith({
    resolveHost: () => Promise.resolve(answers.shift()),
    redirects: { "http://a.example/": [302, "/again"] },
  });
  await assert.rejects(get("http://a.example/"), { reason: "blocked" });
  assert.deepEqual(sent.map(({ addresses }) => addresses), [[PUBLIC]]);
});

Deno.test("only http(s) is fetched, and only so many redirects", async () => {
  const { get } = fetcherWith({
    redirects: {
      "http://a.example/file": [302, "file:///a"],
      "http://a.example/loop": [301, "loop"],
    },
  });
  for (const url of ["file:///a", "data:,a", "", "http://a.example/file"]) {
    await assert.rejects(get(url), { reason: "invalid" });
  }
  await assert.rejects(get("http://a.example/loop"), /redirected more than 8 times/);
});

Deno.test("allowing one host allows no other through its redirect", async () => {
  const { get } = fetcherWith({
    addresses: { nas: ["10.0.0.2"] },
    redirects: { "http://nas/away": [302, "http://10.0.0.3/"] },
    allowsPrivate: ({ host }) => host === "nas",
  });
  assert.equal(await get("http://nas/"), 200);
  await assert.rejects(get("http://nas/away"), { reason: "blocked" });
});

Deno.test("credentials stay with their origin, and a 303 drops the body", async () => {
  const { get, sent } = fetcherWith({
    redirects: {
      "http://a.example/": [307, "/next"],
      "http://a.example/next": [303, "http://b.example/"],
    },
  });
  await get("http://a.example/", {
    method: "POST",
    body: new Uint8Array(1),
    headers: { "X-Key": "1", "Range": "bytes=0-" },
  });
  assert.deepEqual(
    sent.map(({ method, headers }) =>
      [method, ...headers.slice(2).map(([name]) => name)].join(" ")
    ),
    [
      "POST X-Key Range Content-Length",
      "POST X-Key Range Content-Length",
      "GET Range",
    ],
  );
});

Deno.test("the time limit covers the resolver", async () => {
  const { get } = fetcherWith({ resolveHost: () => new Promise(() => {}), timeoutSeconds: 0.01 });
  await assert.rejects(get("http://a.example/"), { reason: "timeout" });
});
