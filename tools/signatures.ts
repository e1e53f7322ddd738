import { type ApiEntry, parseSignature } from "../src/runtime/mod.ts";

type Parameters = ReturnType<typeof parseSignature>["parameters"];

/** The library or class of a name; empty for a global. */
export function ownerOf(name: string): string {
  return name.replace(/[.:]?\w+$/, "");
}

/** The parameters that a caller writes: a method's `self` is not one. */
export function visibleParameters({ name, signature }: ApiEntry): Parameters {
  const { parameters } = parseSignature(signature);
  return name.includes(":") && parameters[0]?.name === "self" ? parameters.slice(1) : parameters;
}

/** The host's several views of a string are all one type to a script. */
export function luaTypeOf(text: string): string {
  return text.replace(/\b(binary|bytes)\b/g, "string");
}
