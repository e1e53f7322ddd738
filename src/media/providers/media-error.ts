import { FetchError } from "../fetch/fetch-error.ts";

const OPENINGS = {
  "unsupported": "This media is unsupported",
  "missing": "This media is missing",
  "private": "This media is private",
  "non-embeddable": "This media is non-embeddable",
  "blocked": "This media was not looked up",
  "unreachable": "This media could not be looked up",
} as const;

export type FailureReason = keyof typeof OPENINGS;

/** Why media can't be played or looked up. The message is a sentence for the person who asked. */
export class MediaError extends Error {
  override readonly name = "MediaError";

  constructor(readonly reason: FailureReason, detail: string) {
    super(`${OPENINGS[reason]}: ${detail.replace(/\p{Cc}/gu, " ")}`);
  }

  /** Whether no viewer can play it. Otherwise only the server's look-up failed. */
  get isUnplayable(): boolean {
    return this.reason !== "blocked" && this.reason !== "unreachable";
  }
}

/** Throws what an HTTP status other than success means. */
export function checkStatus(status: number, source: string): void {
  if (status >= 200 && status < 300) return;
  const detail = `${source} answered with status ${status}`;
  if (status === 404 || status === 410) throw new MediaError("missing", detail);
  if (status === 401 || status === 403) throw new MediaError("private", detail);
  throw new MediaError("unreachable", detail);
}

/** Rethrows a failed request as a `MediaError`, and anything else as it is. */
export function throwAsMediaError(error: unknown): never {
  if (!(error instanceof FetchError)) throw error;
  throw new MediaError(error.reason === "blocked" ? "blocked" : "unreachable", error.message);
}
