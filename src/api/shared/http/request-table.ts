import { LuaTable, type LuaValue } from "../../../runtime/mod.ts";
import { textToBinary, textToBytes } from "../../../text/bytes.ts";
import { formatNumber } from "../../../text/numbers.ts";

export interface ScriptRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Uint8Array<ArrayBuffer>;
  readonly timeoutSeconds: number;
}

const DEFAULT_TIMEOUT_SECONDS = 60;
const MAX_TIMEOUT_SECONDS = 3600;

/** Reads the game's `HTTPRequest` structure. */
export function readRequest(table: LuaTable): ScriptRequest {
  const method = textOf(table.get("method"))?.toUpperCase() ?? "GET";
  const url = textOf(table.get("url")) ?? "";
  const timeout = table.get("timeout");
  const timeoutSeconds = typeof timeout === "number" && timeout > 0
    ? Math.min(timeout, MAX_TIMEOUT_SECONDS)
    : DEFAULT_TIMEOUT_SECONDS;
  const headers = Object.fromEntries(pairsOf(table.get("headers")));
  const form = pairsOf(table.get("parameters"))
    .map((pair) => pair.map(percentEncode).join("=")).join("&");
  const request = { url, method, headers, timeoutSeconds };
  if (method === "GET" || method === "HEAD") return { ...request, url: withQuery(url, form) };

  const body = textOf(table.get("body"));
  const isForm = body === undefined && method === "POST";
  const type = isForm
    ? "application/x-www-form-urlencoded"
    : textOf(table.get("type")) ?? "text/plain; charset=utf-8";
  if (body === undefined && !isForm) return request;
  return {
    ...request,
    headers: { "Content-Type": type, ...headers },
    body: textToBytes(body ?? form),
  };
}

function textOf(value: LuaValue): string | undefined {
  if (typeof value === "number") return formatNumber(value);
  return typeof value === "string" ? value : undefined;
}

/** The pairs of strings in a table, with one character for each byte. */
function pairsOf(table: LuaValue): [string, string][] {
  return [...table instanceof LuaTable ? table : []].flatMap((pair) => {
    const [key, value] = pair.map(textOf);
    if (key === undefined || value === undefined) return [];
    return [[textToBinary(key), textToBinary(value)]];
  });
}

function percentEncode(bytes: string): string {
  return bytes.replace(
    /[^\w.~-]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}

function withQuery(url: string, query: string): string {
  const [target] = url.split("#");
  return query ? `${target}${target.includes("?") ? "&" : "?"}${query}` : url;
}
