import { Deadline } from "./deadline.ts";
import { FetchError } from "./fetch-error.ts";
import { Reply } from "./reply.ts";
import type { Resolver, Transport } from "./transport.ts";

export interface FetcherOptions {
  /** Whether the host lets this URL lead to a private address. By default, none may. */
  readonly allowsPrivate?: (url: URL) => boolean;
  readonly resolveHost?: Resolver;
  readonly transport?: Transport;
  /** For requests that name no time limit of their own. */
  readonly timeoutSeconds?: number;
}

export interface FetchRequest {
  readonly method?: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: Uint8Array;
  /** Whether to stop at a redirect to this URL, and give the redirect itself. */
  readonly stopsAt?: (url: URL) => boolean;
  /** For all of it: look-ups, redirects and the body. */
  readonly timeoutSeconds?: number;
}

const DEFAULT_TIMEOUT_SECONDS = 10;
const MAX_REDIRECTS = 8;
/** Any other header may hold a credential, and so stays with the origin that it was meant for. */
const PORTABLE_HEADER = /^(accept(-\w+)?|content-type|icy-metadata|range|user-agent)$/i;
/** A caller's word on these could only be wrong. */
const FRAMING_HEADER = /^(connection|content-length|transfer-encoding|upgrade|expect)$/i;

const systemResolver: Resolver = async (name) => (await import("./system.ts")).resolve(name);
const systemTransport: Transport = async (request) =>
  (await import("./system.ts")).exchange(request);

/**
 * Fetches URLs that strangers chose: over http(s) only, within a time limit, and never from a private
 * address. Each hop of a redirect is checked, and is sent to the very addresses that were checked.
 */
export class Fetcher {
  readonly #running = new Set<Deadline>();
  #isClosed = false;

  constructor(private readonly options: FetcherOptions = {}) {}

  /** Gives the reply once its headers are in, whatever its status. Rejects with a `FetchError`. */
  async open(target: string | URL, request: FetchRequest = {}): Promise<Reply> {
    const seconds = request.timeoutSeconds ?? this.options.timeoutSeconds ??
      DEFAULT_TIMEOUT_SECONDS;
    const endsAt = performance.now() + seconds * 1000;
    const { stopsAt } = request;
    let url = parseHttpUrl(target);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const reply = await this.#exchange(url, request, endsAt);
      const { redirect } = reply;
      if (!redirect || stopsAt?.(redirect)) return reply;
      reply[Symbol.dispose]();
      const next = parseHttpUrl(redirect);
      request = redirected(request, reply.status, next.origin === url.origin);
      url = next;
    }
    throw new FetchError("network", `${url.host} redirected more than ${MAX_REDIRECTS} times`);
  }

  /** Ends the requests that are under way, and refuses new ones. */
  close(): void {
    this.#isClosed = true;
    for (const deadline of this.#running) deadline[Symbol.dispose]();
  }

  async #exchange(url: URL, request: FetchRequest, endsAt: number): Promise<Reply> {
    if (this.#isClosed) throw new FetchError("network", "the server is shutting down");
    const { transport = systemTransport } = this.options;
    const { method = "GET", body } = request;
    const deadline = new Deadline(endsAt);
    const { signal } = deadline;
    this.#running.add(deadline);
    signal.addEventListener("abort", () => this.#running.delete(deadline));
    try {
      const addresses = await deadline.race(this.#checkedAddresses(url), url);
      const headers = headersFor(url, request);
      const sent = transport({ url, addresses, method, headers, body, signal });
      return new Reply(url, await deadline.race(sent, url), deadline);
    } catch (error) {
      deadline[Symbol.dispose]();
      throw error;
    }
  }

  async #checkedAddresses(url: URL): Promise<string[]> {
    const { resolveHost = systemResolver, allowsPrivate } = this.options;
    const { isPublic, literalAddress } = await import("./addresses.ts");
    const literal = literalAddress(url);
    const addresses = literal ? [literal] : await resolveHost(url.hostname);
    if (addresses.length === 0) throw new FetchError("network", `${url.hostname} has no address`);
    if (addresses.every(isPublic) || allowsPrivate?.(url)) return addresses;
    throw new FetchError(
      "blocked",
      `${url.hostname} is a private address, which the host can allow with http_allow_private`,
    );
  }
}

function parseHttpUrl(target: string | URL): URL {
  const url = URL.parse(target);
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  throw new FetchError("invalid", "only http and https URLs can be fetched");
}

function headersFor(url: URL, { headers = {}, body }: FetchRequest): [string, string][] {
  const all = [
    ["User-Agent", "Moonstage"],
    ["Accept", "*/*"],
    ...url.username
      ? [["Authorization", `Basic ${btoa(unescape(`${url.username}:${url.password}`))}`]]
      : [],
    ...Object.entries(headers).filter(([name]) => !FRAMING_HEADER.test(name)),
    ...body ? [["Content-Length", String(body.length)]] : [],
  ] as [string, string][];
  return [...new Map(all.map((header) => [header[0].toLowerCase(), header])).values()];
}

/** The request for the next hop, by the rules of fetch.spec.whatwg.org/#http-redirect-fetch. */
function redirected(request: FetchRequest, status: number, isSameOrigin: boolean): FetchRequest {
  const { method, headers = {} } = request;
  const becomesGet = status === 303 ? method !== "HEAD" : status < 303 && method === "POST";
  const kept = Object.entries(headers).filter(([name]) =>
    (isSameOrigin || PORTABLE_HEADER.test(name)) && !(becomesGet && /^content-/i.test(name))
  );
  return { ...becomesGet ? {} : request, headers: Object.fromEntries(kept) };
}
