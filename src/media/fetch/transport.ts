export type HeaderList = readonly (readonly [name: string, value: string])[];

export interface TransportRequest {
  readonly url: URL;
  /** The checked addresses of the URL's host. A transport connects to no other. */
  readonly addresses: readonly string[];
  readonly method: string;
  readonly headers: HeaderList;
  readonly body: Uint8Array | undefined;
  /** Ends the exchange and closes its connection. */
  readonly signal: AbortSignal;
}

export interface TransportReply {
  readonly status: number;
  /** As they were sent, with one character for each byte. */
  readonly headers: HeaderList;
  readonly body: AsyncIterable<Uint8Array>;
}

/** Makes one exchange, and follows no redirect. */
export type Transport = (request: TransportRequest) => Promise<TransportReply>;

/** Gives a host name's addresses. */
export type Resolver = (name: string) => Promise<string[]>;
