/** The real network. It is loaded on first use. */

import { Buffer } from "node:buffer";
import { lookup } from "node:dns/promises";
import { type IncomingMessage, request as httpRequest } from "node:http";
import { connect as connectPlain, isIP, type LookupFunction, type Socket } from "node:net";
import { Duplex, pipeline, type Readable } from "node:stream";
import { connect as connectSecure } from "node:tls";
import { createBrotliDecompress, createUnzip } from "node:zlib";
import type { HeaderList, TransportReply, TransportRequest } from "./transport.ts";

export async function resolve(name: string): Promise<string[]> {
  return (await lookup(name, { all: true })).map(({ address }) => address);
}

export function exchange(request: TransportRequest): Promise<TransportReply> {
  const { url, method, headers, body, signal } = request;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const outgoing = httpRequest({
      method,
      path: url.pathname + url.search,
      headers: { Host: url.host, ...Object.fromEntries(headers) },
      createConnection: () => acceptingIcy(connect(request)),
    }, (incoming) => {
      resolve({ status: incoming.statusCode!, headers: pairs(incoming), body: decoded(incoming) });
    });
    outgoing.on("error", reject).end(body);
  });
}

function connect({ url, addresses, signal }: TransportRequest): Socket {
  const isSecure = url.protocol === "https:";
  const host = url.hostname.replace(/^\[|\]$/g, "");
  // A second look-up could give another answer than the one that was checked.
  const pinned: LookupFunction = (_name, { all }, answer) => {
    const found = addresses.map((address) => ({ address, family: isIP(address) }));
    queueMicrotask(() => answer(null, all ? found : found[0].address, found[0].family));
  };
  const options = { host, port: Number(url.port || (isSecure ? 443 : 80)), lookup: pinned };
  const socket = isSecure
    ? connectSecure({ ...options, servername: isIP(host) ? undefined : host })
    : connectPlain(options);
  signal.addEventListener("abort", () => socket.destroy(), { once: true });
  return socket;
}

/** Shoutcast 1 answers `ICY 200 OK`, which no HTTP parser takes for a status line. */
function acceptingIcy(socket: Socket): Duplex {
  const ICY = "ICY ";
  let start: Uint8Array | undefined = new Uint8Array();
  const wrapper = new Duplex({
    read: () => socket.resume(),
    write: (chunk, _encoding, done) => socket.write(chunk, done),
    destroy(error, done): void {
      socket.destroy();
      done(error);
    },
  });
  socket.on("data", (chunk: Uint8Array) => {
    if (start) {
      chunk = start = Buffer.concat([start, chunk]);
      if (start.length < ICY.length) return;
      start = undefined;
      if (String.fromCharCode(...chunk.subarray(0, ICY.length)) === ICY) {
        wrapper.push("HTTP/1.0 ");
        chunk = chunk.subarray(ICY.length);
      }
    }
    if (!wrapper.push(chunk)) socket.pause();
  });
  socket.on("error", (error) => wrapper.destroy(error)).on("close", () => wrapper.push(null));
  return wrapper;
}

function pairs({ rawHeaders }: IncomingMessage): HeaderList {
  return rawHeaders.flatMap((name, at) => at % 2 ? [] : [[name, rawHeaders[at + 1]] as const]);
}

function decoded(incoming: IncomingMessage): Readable {
  // Whoever reads the body gets its error; a body that nobody reads has none to report.
  const ignore = (): void => {};
  incoming.on("error", ignore);
  const encoding = incoming.headers["content-encoding"]?.toLowerCase() ?? "";
  if (encoding === "br") return pipeline(incoming, createBrotliDecompress(), ignore);
  return /^(gzip|deflate)$/.test(encoding) ? pipeline(incoming, createUnzip(), ignore) : incoming;
}
