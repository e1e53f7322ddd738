import { binary, type Declarations, fn, type Lua, LuaTable } from "../../../../runtime/mod.ts";
import { textToBinary } from "../../../../text/bytes.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00a0",
};

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => HTML_ESCAPES[character]);
}

/** For a string literal in either kind of quotes, which may stand inside a `<script>`. */
function escapeJavaScript(text: string): string {
  return text.replace(/[\\"']|(?<=<)[/!]/g, "\\$&").replaceAll("\r", "\\r").replaceAll("\n", "\\n");
}

export function encodeQuery(lua: Lua, fields: LuaTable): string {
  return [...fields].map((pair) => pair.map((part) => escapeUrl(lua.toText(part))).join("="))
    .join("&");
}

function escapeUrl(text: string): string {
  return textToBinary(text).replace(
    /[^\w.~]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}

function unescapeUrl(bytes: string): string {
  return bytes.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

function htmlToText(html: string): string {
  return html.replace(/<br *\/?>/gi, "\n").replace(/<[^<>]+>/g, "").replace(
    /&(?:#(\d+|x[\da-f]+)|([a-z]+));/gi,
    (entity, number?: string, name?: string) => {
      if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
      const code = Number(`0${number}`);
      return code <= 0x10ffff ? String.fromCodePoint(code).toWellFormed() : entity;
    },
  );
}

function parseQuery(query: string): LuaTable {
  const fields = new LuaTable();
  for (const part of query.replace(/^\?/, "").split("&")) {
    if (part.trim() === "") continue;
    const [key, ...value] = part.split("=");
    fields.set(binary(unescapeUrl(key)), binary(unescapeUrl(value.join("="))));
  }
  return fields;
}

export function escapeFunctions(lua: Lua): Declarations {
  return {
    JSEscape: fn(
      "text: string -> string",
      "Escapes text for a JavaScript string literal.",
      escapeJavaScript,
    ),
    HTMLEscape: fn(
      "text: string -> string",
      "Escapes text for an HTML element or attribute.",
      escapeHtml,
    ),
    HTMLUnescape: fn(
      "html?: string -> string?",
      "Turns HTML into text: drops its tags and decodes its entities.",
      (html) => html && htmlToText(html),
    ),
    URLEscape: fn(
      "value?: any -> string",
      "Percent-encodes a value.",
      (value) => escapeUrl(lua.toText(value)),
    ),
    URLEscapeTable: fn(
      "fields: table -> string",
      "Writes a table as a query string.",
      (fields) => encodeQuery(lua, fields),
    ),
    URLUnescape: fn(
      "text: binary -> string",
      "Decodes percent-encoding.",
      (text) => binary(unescapeUrl(text)),
    ),
    ParseQuery: fn("query: binary -> table", "Reads a query string into a table.", parseQuery),
  };
}
