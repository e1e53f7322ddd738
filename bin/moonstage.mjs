#!/usr/bin/env node
// The command that npm installs: it runs Moonstage on the Deno that npm brought with it.

import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** @param {string} name */
function ownFile(name) {
  return fileURLToPath(new URL(`../${name}`, import.meta.url));
}

/** The binary itself: the package's own launcher would not pass signals on. */
function findDeno() {
  try {
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch {
    return "deno";
  }
}

const denoArgs = [
  "run",
  "--quiet",
  "-A",
  "--frozen",
  "--config",
  ownFile("deno.json"),
  ownFile("main.ts"),
];
const child = spawn(findDeno(), [...denoArgs, ...process.argv.slice(2)], { stdio: "inherit" });

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
child.on("error", ({ message }) => {
  console.error(`moonstage: Cannot start Deno (${message}). Install it from https://deno.com.`);
  process.exit(1);
});
