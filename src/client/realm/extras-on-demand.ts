/** In the worker's bundle, this stands in for the modules that extras.ts imports. */

import type { Extras } from "./extras.ts";

declare const self: { extras?: Extras; importScripts(url: string): void };

/** `importScripts` waits for the download, as Lua's call has to. */
function onDemand(name: keyof Extras): (...args: unknown[]) => unknown {
  return (...args) => {
    if (!self.extras) self.importScripts("extras.js");
    return Reflect.apply(self.extras![name], undefined, args);
  };
}

export const compress = onDemand("compress");
export const decompress = onDemand("decompress");
export const md5 = onDemand("md5");
export const sha1 = onDemand("sha1");
export const sha256 = onDemand("sha256");
export const bytesToHex = onDemand("bytesToHex");
export const closest = onDemand("closest");
export const distance = onDemand("distance");
export const fieldsOf = onDemand("fieldsOf");
export const formatDate = onDemand("formatDate");
