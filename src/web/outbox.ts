import type { Variable } from "../console/variable.ts";

/** The most that the socket itself is left to hold. */
const SOCKET_BYTES = 262_144;
/** Asking the socket what it holds costs as much as a send, so it is asked only this often. */
const BYTES_BETWEEN_CHECKS = 32_768;
const RETRY_MILLISECONDS = 15;
/** Half a minute without room for one more message. */
const MAX_IDLE_RETRIES = 2000;

/**
 * Sends to a socket as fast as its viewer reads. The rest waits here and not in the socket, which
 * copies each message and can't be made to let go while its viewer holds the connection open.
 */
export class Outbox {
  #waiting: string[] = [];
  #waitingBytes = 0;
  #uncheckedBytes = 0;
  #idleRetries = 0;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly socket: WebSocket,
    private readonly backlogLimit: Variable,
    private readonly onStuck: () => void,
  ) {}

  send(encoded: string): void {
    if (this.#waiting.length === 0 && this.#trySend(encoded)) return;
    // Not counting this message, so that one large one is not taken for a backlog.
    if (this.#waitingBytes > this.backlogLimit.number) return this.onStuck();
    this.#waiting.push(encoded);
    this.#waitingBytes += encoded.length;
    this.#retry ??= setTimeout(() => this.#drain(), RETRY_MILLISECONDS);
  }

  discard(): void {
    clearTimeout(this.#retry);
    [this.#waiting, this.#waitingBytes, this.#retry] = [[], 0, undefined];
  }

  #trySend(encoded: string): boolean {
    if (this.socket.readyState !== WebSocket.OPEN) return true;
    if (this.#uncheckedBytes > BYTES_BETWEEN_CHECKS) {
      if (this.socket.bufferedAmount > SOCKET_BYTES) return false;
      this.#uncheckedBytes = 0;
    }
    this.#uncheckedBytes += encoded.length;
    this.socket.send(encoded);
    return true;
  }

  #drain(): void {
    let sent = 0;
    while (sent < this.#waiting.length && this.#trySend(this.#waiting[sent])) {
      this.#waitingBytes -= this.#waiting[sent++].length;
    }
    this.#waiting.splice(0, sent);
    this.#idleRetries = sent > 0 ? 0 : this.#idleRetries + 1;
    if (this.#waiting.length === 0) this.#retry = undefined;
    else if (this.#idleRetries > MAX_IDLE_RETRIES) this.onStuck();
    else this.#retry = setTimeout(() => this.#drain(), RETRY_MILLISECONDS);
  }
}
