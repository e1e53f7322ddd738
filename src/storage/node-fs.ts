/** `node:fs` for code that every start loads: an `import` of it also loads Node's file streams. */

import process from "node:process";

export type { Stats } from "node:fs";

export const {
  closeSync,
  existsSync,
  fchmodSync,
  fdatasyncSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  rmdirSync,
  statSync,
  truncateSync,
  unlinkSync,
  writeSync,
} = process.getBuiltinModule("node:fs");
