import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { FatalError } from "../console/fatal-error.ts";

/** The files under one of Moonstage's own folders, by their path inside it. */
export function ownFiles(folder: string): Map<string, Uint8Array> {
  const root = fileURLToPath(new URL(`../../${folder}`, import.meta.url));
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
  return new Map(
    names.filter((name) => statSync(join(root, name)).isFile()).map((
      name,
    ) => [name, readFileSync(join(root, name))]),
  );
}

/** Writes all of the files under `folder`, or none if one of them exists. */
export function writeNewFiles(
  folder: string,
  files: ReadonlyMap<string, Uint8Array | string>,
): void {
  const taken = [...files.keys()].map((name) => join(folder, name)).find(existsSync);
  if (taken) throw new FatalError(`"${taken}" exists already, so nothing was written`);
  try {
    for (const [name, contents] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), contents, { flag: "wx" });
    }
  } catch (error) {
    throw new FatalError(`Cannot write to "${folder}": ${(error as Error).message}`);
  }
}
