import { FatalError } from "../console/fatal-error.ts";

/**
 * A read or write that was refused. The message names the file and the cause. It ends the server
 * only if nothing catches it, as at start-up.
 */
export class StorageError extends FatalError {}

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the disk is read-only",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "a folder has that name",
  ENOTDIR: "a file stands where a folder should be",
  EEXIST: "a file or a broken link stands where a folder should be",
  EMFILE: "too many files are open",
};

/** The system's name for a failure, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Runs `work`, and words its failure as "Cannot `action`: the cause". */
export function attempt<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof StorageError || !(cause instanceof Error)) throw cause;
    const reason = CAUSES[codeOf(cause) ?? ""] ?? cause.message;
    throw new StorageError(`Cannot ${action}: ${reason}`, { cause });
  }
}
