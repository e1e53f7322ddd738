/**
 * A relay in front of a site that behaves like a poor network. Declare it with `using`, and open
 * its `url` in place of the site's. `delay()` gives the milliseconds that each packet takes.
 */
export function startLink(siteUrl, delay = () => 0) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const connections = new Set<Deno.Conn>();
  let isDown = false;
  let mediaBudget = Infinity;
  let resumed = Promise.withResolvers<void>();

  /** Copies one way, in order. `allow(bytes)` resolves when they may pass. */
  async function pump(from, to, allow) {
    let delivered = Promise.resolve();
    const buffer = new Uint8Array(16_384);
    for (let size; (size = await from.read(buffer)) !== null;) {
      const bytes = buffer.slice(0, size);
      await allow(bytes);
      const travel = new Promise((resolve) => setTimeout(resolve, delay()));
      delivered = Promise.all([delivered, travel]).then(async () => {
        for (let sent = 0; sent < bytes.length;) sent += await to.write(bytes.subarray(sent));
      }).catch(() => {});
    }
    await delivered;
  }

  async function relay(client) {
    const site = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(siteUrl).port) });
    for (const connection of [client, site]) {
      connections.add(connection);
      connection.setNoDelay(true);
    }
    let isMedia = false;
    await Promise.race([
      pump(client, site, (bytes) => isMedia = new TextDecoder().decode(bytes).includes(" /media/")),
      pump(
        site,
        client,
        (bytes) => isMedia && (mediaBudget -= bytes.length) < 0 && resumed.promise,
      ),
    ]).finally(() => [client, site].forEach(drop));
  }

  function drop(connection) {
    if (connections.delete(connection)) connection.close();
  }

  (async () => {
    for await (const client of listener) {
      connections.add(client);
      if (isDown) drop(client);
      else relay(client).catch(() => drop(client));
    }
  })();

  const link = {
    url: `http://127.0.0.1:${listener.addr.port}`,
    /** Media stops arriving after this many more bytes, until `restore`. */
    starveAfter: (bytes) => mediaBudget = bytes,
    /** Drops every connection, and refuses new ones until `restore`. */
    cut() {
      isDown = true;
      connections.forEach(drop);
    },
    restore() {
      [isDown, mediaBudget] = [false, Infinity];
      resumed.resolve();
      resumed = Promise.withResolvers();
    },
    [Symbol.dispose]() {
      listener.close();
      link.restore();
      link.cut();
    },
  };
  return link;
}
