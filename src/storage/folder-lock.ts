import { join } from "node:path";
import { FatalError } from "../console/fatal-error.ts";
import { attempt } from "./storage-error.ts";

/**
 * Claims a folder for this server, until the returned function is called. The lock is the operating
 * system's, so it ends with the process however that ends.
 */
export function lockFolder(folder: string): () => void {
  const lock = attempt(`open the folder "${folder}"`, () => openLock(folder));
  if (lock.tryLockSync(true)) return () => lock.close();
  lock.close();
  throw new FatalError(
    `Another Moonstage server is already using the folder "${folder}". ` +
      "Stop that one first, or give this one a folder of its own with --root",
  );
}

/** Locking the folder itself leaves no file behind and works on a read-only disk. Windows can't. */
function openLock(folder: string): Deno.FsFile {
  if (Deno.build.os !== "windows") return Deno.openSync(folder);
  return Deno.openSync(join(folder, ".moonstage-lock"), { create: true, write: true });
}
