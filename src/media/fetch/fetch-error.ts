export type FetchFailure = "invalid" | "blocked" | "timeout" | "too-large" | "network";

/** A request that got no complete reply. The message names the host, never a path, query or key. */
export class FetchError extends Error {
  override readonly name = "FetchError";

  constructor(readonly reason: FetchFailure, message: string, options?: ErrorOptions) {
    super(message, options);
  }
}
