import { fn, type Lua } from "../../runtime/mod.ts";

/** The `language` library. It holds only what scripts add: the game's own phrases are not here. */
export class Phrases {
  readonly #texts = new Map<string, string>();

  constructor(lua: Lua) {
    lua.api.library("language", "client", {
      Add: fn(
        "key: string, text: string",
        "Sets the text that `#key` stands for.",
        (key, text) => void this.#texts.set(key.toLowerCase(), text),
      ),
      GetPhrase: fn(
        "key: string -> string",
        "Gives a key's text, or the key if it has none.",
        (key) => this.#texts.get(key.replace(/^#/, "").toLowerCase()) ?? key,
      ),
    });
  }

  /** Text to show: a `#key` is translated. */
  resolve(text: string): string {
    return text.startsWith("#") ? this.#texts.get(text.slice(1).toLowerCase()) ?? text : text;
  }
}
