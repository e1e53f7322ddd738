import { binaryToText } from "../../text/bytes.ts";
import type { Deadline } from "./deadline.ts";
import { FetchError } from "./fetch-error.ts";
import type { HeaderList, TransportReply } from "./transport.ts";

const REDIRECTS = [301, 302, 303, 307, 308];

/** A reply whose body is read only as far as it is asked for. Declare it with `using`. */
export class Reply {
  readonly status: number;
  readonly headers: HeaderList;
  readonly #body: AsyncIterator<Uint8Array>;
  #buffer = new Uint8Array();
  #received = 0;

  /** `url` is the last one, after redirects. */
  constructor(readonly url: URL, reply: TransportReply, private readonly deadline: Deadline) {
    this.status = reply.status;
    this.headers = reply.headers;
    this.#body = reply.body[Symbol.asyncIterator]();
  }

  /** Where the reply redirects to. */
  get redirect(): URL | undefined {
    const location = REDIRECTS.includes(this.status) && this.header("location");
    return location && URL.parse(binaryToText(location), this.url) || undefined;
  }

  /** `name` is in lower case. */
  header(name: string): string | undefined {
    return this.headers.find(([candidate]) => candidate.toLowerCase() === name)?.[1];
  }

  /** The first `length` bytes of the body, or all of a shorter one. */
  async readStart(length: number): Promise<Uint8Array> {
    while (this.#received < length) {
      const { done, value } = await this.deadline.race(this.#body.next(), this.url);
      if (done) break;
      this.#append(value);
    }
    return this.#buffer.subarray(0, Math.min(length, this.#received));
  }

  async readAll(maxBytes: number): Promise<Uint8Array> {
    const bytes = await this.readStart(maxBytes + 1);
    if (bytes.length <= maxBytes) return bytes;
    throw new FetchError("too-large", `${this.url.host} sent more than ${maxBytes} bytes`);
  }

  [Symbol.dispose](): void {
    this.deadline[Symbol.dispose]();
  }

  #append(chunk: Uint8Array): void {
    const needed = this.#received + chunk.length;
    if (needed > this.#buffer.length) {
      const larger = new Uint8Array(Math.max(needed, this.#buffer.length * 2));
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.#buffer.set(chunk, this.#received);
    this.#received = needed;
  }
}
