import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { Fetcher } from "../../../src/media/fetch/fetcher.ts";
import { limitConcurrency } from "../../../src/media/fetch/limit.ts";
import { serve, silence } from "../../support/internet.ts";

const loopbackFetcher = () =>
  new Fetcher({ allowsPrivate: () => true, resolveHost: () => Promise.resolve(["127.0.0.1"]) });

Deno.test("the connection uses the resolver's answer, under the URL's name", async () => {
  await using web = serve(({ url, headers }) =>
    new Response(`${url.hostname} ${headers.get("authorization")}`)
  );
  using reply = await loopbackFetcher().open(
    web.origin.replace("127.0.0.1", "me:p%40ss@localhost"),
  );
  assert.equal(
    new TextDecoder().decode(await reply.readAll(100)),
    `localhost Basic ${btoa("me:p@ss")}`,
  );
});

Deno.test("the size limit counts what a compressed body expands to", async () => {
  await using web = serve(() =>
    new Response(gzipSync(new Uint8Array(1e6)), { headers: { "content-encoding": "gzip" } })
  );
  using reply = await loopbackFetcher().open(web.origin);
  await assert.rejects(reply.readAll(1e5), { reason: "too-large" });
  assert.equal((await reply.readAll(1e6)).length, 1e6);
});

Deno.test("the time limit covers a body that stalls", async () => {
  const stalling = () =>
    new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(1)) });
  await using web = serve(() => new Response(stalling()));
  await assert.rejects(async () => {
    using reply = await loopbackFetcher().open(web.origin, { timeoutSeconds: 0.2 });
    await reply.readAll(100);
  }, { reason: "timeout" });
});

Deno.test("a body that is cut short, or a reply that is not HTTP, is a failure", async () => {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  for (const text of ["HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nabc", "SSH-2.0\r\n", ""]) {
    const served = listener.accept().then(async (connection) => {
      await connection.read(new Uint8Array(4096));
      await connection.write(new TextEncoder().encode(text));
      connection.close();
    });
    await assert.rejects(async () => {
      using reply = await loopbackFetcher().open(`http://127.0.0.1:${listener.addr.port}`);
      await reply.readAll(100);
    }, { reason: "network" });
    await served;
  }
});

Deno.test("closing ends the requests that are under way", async () => {
  const fetcher = loopbackFetcher();
  await using web = serve(() => (fetcher.close(), silence()));
  await assert.rejects(fetcher.open(web.origin, { timeoutSeconds: 600 }), { name: "FetchError" });
  await assert.rejects(fetcher.open(web.origin), /shutting down/);
});

Deno.test("jobs past the limit wait their turn, even behind one that fails", async () => {
  const inTurn = limitConcurrency(1);
  const events = [];
  await Promise.allSettled([1, 2, 3].map((job) =>
    inTurn(async () => {
      events.push(job);
      await Promise.resolve();
      events.push(-job);
      if (job === 1) throw new Error("failed");
    })
  ));
  assert.deepEqual(events, [1, -1, 2, -2, 3, -3]);
});
