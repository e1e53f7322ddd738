/** In the worker's bundle, this stands in for the packages that codecs.ts imports. */

import type { Codecs } from "./codecs.ts";

declare const self: { codecs?: Codecs; importScripts(url: string): void };

/** `importScripts` waits for the download, as Lua's call has to. */
function onDemand(name: keyof Codecs): (...args: unknown[]) => unknown {
  return (...args) => {
    if (!self.codecs) self.importScripts("codecs.js");
    return Reflect.apply(self.codecs![name], undefined, args);
  };
}

export const compress = onDemand("compress");
export const decompress = onDemand("decompress");
export const md5 = onDemand("md5");
export const sha1 = onDemand("sha1");
export const sha256 = onDemand("sha256");
export const bytesToHex = onDemand("bytesToHex");
