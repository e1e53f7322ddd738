import {
  ArgumentError,
  type Declaration,
  fn,
  inert,
  type Lua,
  LuaTable,
  results,
} from "../../../runtime/mod.ts";
import { DEGREES_PER_RADIAN } from "../../../world/angle.ts";
import { type Channels, channelsOf, createColor } from "../../shared/geometry/color.ts";
import { type Canvas, wholePixels } from "./canvas.ts";

const MAX_VERTICES = 4096;
/** The textures that are plain white, and so draw as the draw colour. */
const BLANK_TEXTURE = /^(vgui\/white|color\/white|models\/debug\/debugwhite)(\.v[mt][tf])?$/i;

/** A colour comes as a table or as its channels. `position` is that of the first, for the error. */
function readColor(
  position: number,
  red: LuaTable | number,
  green?: number,
  blue?: number,
  alpha = 255,
): Channels {
  if (red instanceof LuaTable) return channelsOf(red);
  if (green !== undefined && blue !== undefined) return [red, green, blue, alpha];
  throw new ArgumentError(position + (green === undefined ? 1 : 2), "number expected, got nil");
}

export function installSurface(lua: Lua, canvas: Canvas): void {
  installShapes(lua, canvas);
  installTextures(lua, canvas);

  const colorSetter = (property: "drawColor" | "textColor", what: string): Declaration =>
    fn(
      "red: number|table, green?: number, blue?: number, alpha?: number",
      `Sets the colour of ${what}, from channels or a Color.`,
      (...color) => void (canvas[property] = readColor(1, ...color)),
    );
  const colorGetter = (property: "drawColor" | "textColor", what: string): Declaration =>
    fn("-> Color", `Gives the colour of ${what}.`, () => createColor(lua, ...canvas[property]));

  lua.api.library("surface", "client", {
    SetDrawColor: colorSetter("drawColor", "shapes"),
    GetDrawColor: colorGetter("drawColor", "shapes"),
    SetTextColor: colorSetter("textColor", "text"),
    GetTextColor: colorGetter("textColor", "text"),
    SetAlphaMultiplier: fn(
      "multiplier: number",
      "Fades all that is drawn next, by a number from 0 to 1.",
      (multiplier) => void (canvas.alphaMultiplier = Math.min(Math.max(multiplier || 0, 0), 1)),
    ),
    GetAlphaMultiplier: fn("-> number", "Gives the fade.", () => canvas.alphaMultiplier),
    CreateFont: fn(
      "name: string, data: table",
      "Makes a font from `font`, `size`, `weight`, `italic`, `shadow` and `outline`.",
      (name, data) => canvas.fonts.create(name, data),
    ),
    SetFont: fn(
      "name: string",
      "Sets the font of text.",
      (name) => void (canvas.font = canvas.fonts.find(name)),
    ),
    SetTextPos: fn(
      "x: number, y: number",
      "Sets the top left corner of the next text.",
      (x, y) => void (canvas.textPosition = [x, y]),
    ),
    GetTextPos: fn(
      "-> number, number",
      "Gives where the next text goes.",
      () => results(...canvas.textPosition),
    ),
    GetTextSize: fn(
      "text: string -> number, number",
      "Gives the width and height of text in the current font.",
      (text) => results(...canvas.measure(text)),
    ),
    DrawText: fn("text: string", "Draws one line of text.", (text) => canvas.write(text)),
    PlaySound: inert("path: string", "Would play one of the game's sounds."),
  });
}

function installShapes({ api }: Lua, canvas: Canvas): void {
  api.library("surface", "client", {
    DrawRect: fn(
      "x: number, y: number, width: number, height: number",
      "Fills a rectangle.",
      (x, y, width, height) => canvas.fill(x, y, width, height),
    ),
    DrawOutlinedRect: fn(
      "x: number, y: number, width: number, height: number, thickness: integer = 1",
      "Draws a rectangle's border.",
      (x, y, width, height, thickness) => {
        const rectangle = wholePixels(x, y, width, height);
        canvas.add({ kind: "frame", color: canvas.css(), ...rectangle, thickness });
      },
    ),
    DrawLine: fn(
      "fromX: number, fromY: number, toX: number, toY: number",
      "Draws a line.",
      (...points) => canvas.add({ kind: "line", color: canvas.css(), points }),
    ),
    DrawCircle: fn(
      "x: number, y: number, radius: number, red: number|table, green?: number, blue?: number, alpha?: number",
      "Draws a circle's outline.",
      (x, y, radius, ...color) => {
        canvas.drawColor = readColor(4, ...color);
        canvas.add({ kind: "circle", color: canvas.css(), x, y, radius: Math.abs(radius) });
      },
    ),
    DrawPoly: fn("vertices: table", "Fills a polygon of `{ x, y }` tables.", (vertices) => {
      const points = vertices.toArray().slice(0, MAX_VERTICES).flatMap((vertex) => {
        if (!(vertex instanceof LuaTable)) throw new ArgumentError(1, "a list of tables expected");
        return ["x", "y"].map((axis) => Number(vertex.get(axis) ?? 0));
      });
      if (canvas.isTextureBlank) canvas.add({ kind: "polygon", color: canvas.css(), points });
    }),
  });
}

function installTextures(lua: Lua, canvas: Canvas): void {
  /** A texture's number is its position here. */
  const names = ["vgui/white"];
  const fillTextured = fn(
    "x: number, y: number, width: number, height: number",
    "Fills a rectangle, if the texture is plain white.",
    (...rectangle) => void (canvas.isTextureBlank && canvas.fill(...rectangle)),
  );

  lua.api.library("surface", "client", {
    GetTextureID: fn("name: string -> number", "Gives a number for a texture's name.", (name) => {
      if (!names.includes(name)) names.push(name);
      return names.indexOf(name);
    }),
    GetTextureNameByID: fn("id: integer -> string", "Names a texture.", (id) => names[id] ?? ""),
    SetTexture: fn(
      "id: integer = 0",
      "Sets the texture. Only a plain white one draws anything.",
      (id) => void (canvas.isTextureBlank = BLANK_TEXTURE.test(names[id] ?? "")),
    ),
    SetMaterial: fn(
      "material: any",
      "Sets the texture to a material's. Only a plain white one draws anything.",
      (material) => {
        const [name] = lua.callMethod(material, "GetName");
        canvas.isTextureBlank = BLANK_TEXTURE.test(String(name));
      },
    ),
    DrawTexturedRect: fillTextured,
    DrawTexturedRectUV: fillTextured,
    DrawTexturedRectRotated: fn(
      "x: number, y: number, width: number, height: number, degrees: number",
      "Fills a rectangle turned about its centre, if the texture is plain white.",
      (x, y, width, height, degrees) => {
        const [sine, cosine] = [Math.sin, Math.cos].map((of) => of(degrees / DEGREES_PER_RADIAN));
        const points = [[-1, -1], [1, -1], [1, 1], [-1, 1]].flatMap(([across, down]) => {
          const [right, below] = [across * width / 2, down * height / 2];
          return [x + right * cosine + below * sine, y - right * sine + below * cosine];
        });
        if (canvas.isTextureBlank) canvas.add({ kind: "polygon", color: canvas.css(), points });
      },
    ),
  });
}
