import type { Context } from "hono";
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { contentTypeOf } from "../content-type.ts";

/** A file held in memory, which is compressed once and cached by browsers. */
export class Asset {
  readonly #headers: Record<string, string>;
  #gzipped: Promise<Uint8Array> | undefined;

  /** An immutable asset has its version in its URL. Browsers ask about any other each time. */
  constructor(name: string, readonly bytes: Uint8Array, { isImmutable = false } = {}) {
    this.#headers = {
      "Content-Type": contentTypeOf(name),
      "Cache-Control": isImmutable ? "public, max-age=31536000, immutable" : "no-cache",
      "ETag": `W/"${createHash("sha1").update(bytes).digest("base64url")}"`,
      "Vary": "Accept-Encoding",
    };
  }

  gzipped(): Promise<Uint8Array> {
    return this.#gzipped ??= promisify(gzip)(this.bytes);
  }

  async respond(context: Context): Promise<Response> {
    const headers = this.#headers;
    if (context.req.header("If-None-Match")?.includes(headers.ETag)) {
      return context.body(null, 304, headers);
    }
    const takesGzip = /\bgzip\b(?!;\s*q=0(?![.\d]))/.test(
      context.req.header("Accept-Encoding") ?? "",
    );
    const body = (takesGzip ? await this.gzipped() : this.bytes) as Uint8Array<ArrayBuffer>;
    return context.body(
      body,
      200,
      takesGzip ? { ...headers, "Content-Encoding": "gzip" } : headers,
    );
  }
}
