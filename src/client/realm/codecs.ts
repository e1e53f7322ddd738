/** A script of its own, which the worker fetches only when Lua first compresses or hashes. */

import { md5, sha1 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { compress, decompress } from "lzma1";

const codecs = { compress, decompress, md5, sha1, sha256, bytesToHex };

export type Codecs = typeof codecs;

Object.assign(globalThis, { codecs });
