import { fn, isTruthy, type Lua, LuaTable, type LuaValue } from "../../../../runtime/mod.ts";
import { encodeQuery, escapeHtml } from "./escapes.ts";

/** The fields of a `HandlerResult`, under their Lua names. */
interface ResultFields {
  readonly CSS?: LuaValue;
  readonly JS?: LuaValue;
  readonly Body?: LuaValue;
  readonly JSInclude?: LuaValue;
  readonly Center?: LuaValue;
  readonly ForceURL?: LuaValue;
  readonly GetVolumeChangeJS?: LuaValue;
  /** Hands the media to one of the page's own players, which unlike plain HTML keeps in step. */
  readonly BuiltIn?: { Handler: string; URI: string; HandlerArgs?: object };
}

const FLASH_TYPE = "application/x-shockwave-flash";
const PAGE_STYLE = "html, body { height: 100%; margin: 0; overflow: hidden; background: #000 }";
const FILL_STYLE = "#player { width: 100%; height: 100%; object-fit: contain }";

/** The whole page of a result. Its script comes last, so that it finds the body's elements. */
function renderPage(result: LuaTable): string {
  const [css, script, body, include] = ["CSS", "JS", "Body", "JSInclude"].map((name) =>
    String(result.get(name) || "")
  );
  const centering = isTruthy(result.get("Center"))
    ? "body { display: grid; place-items: center }"
    : "";
  return [
    '<!DOCTYPE html><html><head><meta charset="utf-8"><title>PlayX</title>',
    `<style>${PAGE_STYLE}${centering}\n${css}</style></head><body>${body}`,
    script && `<script>${script.replace(/<\/(?=script)/gi, "<\\/")}</script>`,
    include && `<script src="${escapeHtml(include)}"></script>`,
    "</body></html>",
  ].join("");
}

/** `playxlib.HandlerResult`, and the functions that make one for a common kind of media. */
export function installHandlerResult(lua: Lua): void {
  const { api } = lua;
  const resultClass = lua.globals.subtable("playxlib").subtable("HandlerResult");

  function create(fields: ResultFields, metatable: LuaTable = resultClass): LuaTable {
    const given = Object.entries(fields).filter(([, value]) => value !== "");
    const result = LuaTable.from(Object.fromEntries(given));
    metatable.set("__index", metatable);
    result.metatable = metatable;
    return result;
  }

  const construct = fn(
    "self: table, css?: any, js?: any, body?: any, jsURL?: any, center?: any, url?: any -> table",
    "Makes a handler's result. In place of `css`, a table may name the parts and a `volumeFunc`.",
    (self, css, ...others) => {
      const [CSS, JS, Body, JSInclude, Center, ForceURL, GetVolumeChangeJS] =
        css instanceof LuaTable
          ? ["css", "js", "body", "jsURL", "center", "url", "volumeFunc"].map((key) => css.get(key))
          : [css, ...others];
      return create({ CSS, JS, Body, JSInclude, Center, ForceURL, GetVolumeChangeJS }, self);
    },
  );
  resultClass.metatable = LuaTable.from({ __call: api.createFunction(construct) });

  api.define("HandlerResult:", () => resultClass, "shared", {
    new: construct,
    GetVolumeChangeJS: fn(
      "volume?: any -> string?",
      "Gives the script that sets the page's volume. Unless a handler replaces this, there is none.",
      () => undefined,
    ),
    AppendJavaScript: fn("self: table, script: string", "Adds to the script.", (self, script) => {
      self.set("JS", `${self.get("JS") ?? ""}${script}`);
      if (self.get("Body")) self.set("BuiltIn", undefined);
    }),
    GetHTML: fn("self: table -> string", "Gives the result as a whole page.", renderPage),
  });

  const setElementVolume = fn(
    "volume: number -> string",
    "Gives the script that sets the media element's volume.",
    (volume) => `document.getElementById("player").volume = ${volume / 100};`,
  );

  api.library("playxlib", "shared", {
    GenerateIFrame: fn(
      "width?: any, height?: any, url: string -> table",
      "Makes a result that shows a web page.",
      (_width, _height, url) => create({ ForceURL: url, Center: false }),
    ),
    GenerateImageViewer: fn(
      "width?: any, height?: any, url: string -> table",
      "Makes a result that fits an image to the screen.",
      (_width, _height, url) =>
        create({
          CSS: FILL_STYLE,
          Body: `<img id="player" alt="" src="${escapeHtml(url)}">`,
          BuiltIn: { Handler: "Image", URI: url },
        }),
    ),
    GenerateJSEmbed: fn(
      "width?: any, height?: any, url: string, js?: string -> table",
      "Makes a result that runs a script from a URL.",
      (_width, _height, url, script) => create({ JS: script, JSInclude: url }),
    ),
    GenerateFlashPlayer: fn(
      "width?: any, height?: any, url: string, flashVars?: table, js?: string, forcePlay?: boolean -> table",
      "Makes a result that plays a Flash file.",
      (_width, _height, url, FlashVars, script, ForcePlay) => {
        const variables = FlashVars ? escapeHtml(encodeQuery(lua, FlashVars)) : "";
        return create({
          CSS: FILL_STYLE,
          JS: script,
          Body: `<embed id="player" type="${FLASH_TYPE}" src="${
            escapeHtml(url)
          }" flashvars="${variables}">`,
          BuiltIn: script
            ? undefined
            : { Handler: "Flash", URI: url, HandlerArgs: { FlashVars, ForcePlay } },
        });
      },
    ),
    GenerateJWPlayer: fn(
      "width?: any, height?: any, start: number, volume: number, uri: string, provider?: any -> table",
      'Makes a result that plays a video file, or an audio file if `provider` is "sound".',
      (_width, _height, start, volume, uri, provider) =>
        create({
          CSS: FILL_STYLE,
          JS: `Object.assign(document.getElementById("player"), ${
            JSON.stringify({ currentTime: start, volume: volume / 100 })
          });`,
          Body: `<video id="player" autoplay playsinline src="${escapeHtml(uri)}"></video>`,
          GetVolumeChangeJS: api.createFunction(setElementVolume),
          BuiltIn: { Handler: provider === "sound" ? "JWAudio" : "JW", URI: uri },
        }),
    ),
  });
}
