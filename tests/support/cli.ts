import { fileURLToPath } from "node:url";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** The `moonstage` command, ready for `output()` or `spawn()`. */
export function moonstageCommand(args, options = {}) {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", `${CHECKOUT}main.ts`, ...args],
    ...options,
  });
}

export async function moonstage(args, options = {}) {
  const { code, stdout, stderr } = await moonstageCommand(args, options).output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}
