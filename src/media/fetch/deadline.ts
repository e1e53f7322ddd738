import { FetchError } from "./fetch-error.ts";

/** The time that one exchange has left. Disposing of it ends the exchange. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  readonly #timer: ReturnType<typeof setTimeout>;

  /** `endsAt` is on the scale of `performance.now`. */
  constructor(endsAt: number) {
    this.#timer = setTimeout(() => this.#controller.abort(), endsAt - performance.now());
  }

  /** Waits for a step of the exchange with `url`. Whatever goes wrong is a `FetchError`. */
  race<T>(step: Promise<T>, { host }: URL): Promise<T> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const expire = (): void =>
        reject(new FetchError("timeout", `${host} did not answer in time`));
      if (signal.aborted) expire();
      signal.addEventListener("abort", expire);
      step.then(resolve, (cause) => {
        const detail = cause instanceof Error ? cause.message : String(cause);
        const message = `the request to ${host} failed (${detail})`;
        reject(cause instanceof FetchError ? cause : new FetchError("network", message, { cause }));
      }).finally(() => signal.removeEventListener("abort", expire));
    });
  }

  [Symbol.dispose](): void {
    clearTimeout(this.#timer);
    this.#controller.abort();
  }
}
