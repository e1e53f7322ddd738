/** The changes to fengari that must come before its core loads, which copies these exports. */

import { bytesToBinary } from "../../text/bytes.ts";
import { ByteString } from "./byte-string.ts";
import { requireFengari } from "./fengari-files.ts";

Object.assign(requireFengari("./luaconf.js"), {
  // Room for about 20,000 nested calls, as in LuaJIT.
  LUAI_MAXSTACK: 100_000,
  // Long paths stay whole in error messages.
  LUA_IDSIZE: 1024,
  // Line numbers in messages are floats like any other number, and want no ".0".
  LUA_COMPAT_FLOATSTRING: true,
});

Object.assign(requireFengari("./llimits.js"), {
  // Nested calls through the host. Each takes JavaScript stack, which has to outlast them.
  LUAI_MAXCCALLS: 400,
  luai_nummod: (_: unknown, a: number, b: number): number => a - Math.floor(a / b) * b,
});

// LuaJIT takes every byte above ASCII for a letter.
const characterTypes = requireFengari("./ljstype.js") as Record<string, (byte: number) => boolean>;
const { lislalpha, lislalnum } = characterTypes;
Object.assign(characterTypes, {
  lislalpha: (byte: number): boolean => byte > 0x7f || lislalpha(byte),
  lislalnum: (byte: number): boolean => byte > 0x7f || lislalnum(byte),
});

// The stock hash is ambiguous for bytes below 16: it merges distinct keys and sorts "\n" after "A".
Object.assign(requireFengari("./lstring.js"), {
  TString: ByteString,
  luaS_hash: bytesToBinary,
  luaS_hashlongstr: (string: ByteString): string => string.binary,
  luaS_eqlngstr: (a: ByteString, b: ByteString): boolean => a.equals(b),
  luaS_bless: (_: unknown, bytes: Uint8Array): ByteString => ByteString.fromBytes(bytes),
  luaS_newliteral: (_: unknown, text: string): ByteString => ByteString.fromText(text),
  // Not an arrow function: fengari also calls this one with `new`.
  luaS_new: function (_: unknown, bytes: ArrayLike<number>): ByteString {
    return ByteString.fromBytes(Uint8Array.from(bytes));
  },
});
