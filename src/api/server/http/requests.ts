import { FetchError } from "../../../media/fetch/fetch-error.ts";
import type { Fetcher } from "../../../media/fetch/fetcher.ts";
import { limitConcurrency } from "../../../media/fetch/limit.ts";
import { binary, fn, isFunction, LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import type { Realm } from "../../realm.ts";
import { readRequest, type ScriptRequest } from "./request-table.ts";

interface Answer {
  readonly status: number;
  readonly body: Uint8Array;
  readonly headers: LuaTable;
}

const METHODS = ["GET", "POST", "HEAD", "PUT", "DELETE", "PATCH", "OPTIONS"];
const MAX_BODY_BYTES = 32 * 1024 * 1024;
/** A script's loop would otherwise use up the sockets that viewers need. */
const MAX_AT_ONCE = 16;

/** `HTTP` and the `http` library. */
export function installRequests({ lua, ticker, output }: Realm, fetcher: Fetcher): void {
  const inTurn = limitConcurrency(MAX_AT_ONCE);
  let hasExplainedBlocking = false;

  async function fetchAnswer({ url, ...request }: ScriptRequest): Promise<Answer> {
    using reply = await fetcher.open(url, request);
    const headers = new LuaTable();
    for (const [name, value] of reply.headers) headers.set(name, binary(value));
    return { status: reply.status, headers, body: await reply.readAll(MAX_BODY_BYTES) };
  }

  /** The game's word for a failure. It has none for a private address, so the host is told once. */
  function reasonFor(error: Error): string {
    if (!(error instanceof FetchError)) throw error;
    if (error.reason === "blocked" && !hasExplainedBlocking) {
      hasExplainedBlocking = true;
      output.writeError(`HTTP: ${error.message}\n`);
    }
    return ["invalid", "blocked"].includes(error.reason) ? "invalid url" : "unsuccessful";
  }

  function notify(callback: LuaValue, ...args: LuaValue[]): void {
    if (isFunction(callback)) lua.protect(callback, ...args);
  }

  function send(table: LuaTable, onAnswer: (answer: Answer) => void, onFailure: LuaValue): void {
    const request = readRequest(table);
    if (!METHODS.includes(request.method)) {
      return ticker.defer(() => notify(onFailure, "invalid request"));
    }
    const answer = inTurn(() => fetchAnswer(request));
    ticker.await(answer, onAnswer, (error) => notify(onFailure, reasonFor(error)));
  }

  function sendSimple(fields: object, onSuccess: LuaValue, onFailure: LuaValue): void {
    send(
      LuaTable.from(fields),
      ({ status, body, headers }) => notify(onSuccess, body, body.length, headers, status),
      onFailure,
    );
  }

  lua.api.globals("server", {
    HTTP: fn(
      "request?: any -> boolean",
      "Starts an HTTP request. Its `success` gets the status, body and headers, or `failed` a reason.",
      (request) => {
        if (!(request instanceof LuaTable)) return false;
        const onSuccess = request.get("success");
        send(
          request,
          ({ status, body, headers }) => notify(onSuccess, status, body, headers),
          request.get("failed"),
        );
        return true;
      },
    ),
  });

  // The game checks none of these arguments: a wrong one shows as a failed request.
  lua.api.library("http", "server", {
    Fetch: fn(
      "url?: any, onSuccess?: any, onFailure?: any, headers?: any",
      "Gets a URL. `onSuccess` gets the body, its size, the headers and the status.",
      (url, onSuccess, onFailure, headers) => sendSimple({ url, headers }, onSuccess, onFailure),
    ),
    Post: fn(
      "url?: any, parameters?: any, onSuccess?: any, onFailure?: any, headers?: any",
      "Posts a form. `onSuccess` gets the body, its size, the headers and the status.",
      (url, parameters, onSuccess, onFailure, headers) =>
        sendSimple({ url, method: "POST", parameters, headers }, onSuccess, onFailure),
    ),
  });
}
