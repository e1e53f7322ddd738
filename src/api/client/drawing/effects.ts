/** The 3D effects that drawing code often calls on its way to `DrawModel`. They do nothing here. */

import { inert, type Lua } from "../../../runtime/mod.ts";

const EFFECTS: Readonly<Record<string, readonly [help: string, names: string]>> = {
  cam: [
    "Would change the 3D view.",
    "Start3D2D End3D2D Start3D End3D Start2D End2D PushModelMatrix PopModelMatrix IgnoreZ",
  ],
  render: [
    "Would draw in 3D, or change how that is done.",
    `DrawBeam DrawBox DrawLine DrawQuad DrawQuadEasy DrawSphere DrawSprite DrawWireframeBox
     DrawWireframeSphere MaterialOverride PopFilterMag PopFilterMin PushFilterMag PushFilterMin
     ResetModelLighting SetBlend SetColorMaterial SetColorModulation SetMaterial SetModelLighting
     SuppressEngineLighting UpdateScreenEffectTexture`,
  ],
  halo: ["Would make entities glow.", "Add"],
  killicon: ["Would set the icon of a death notice.", "Add AddAlias AddFont"],
};

export function installEffects({ api }: Lua): void {
  for (const [library, [help, names]] of Object.entries(EFFECTS)) {
    const declarations = names.split(/\s+/).map((name) => [name, inert("...args: any", help)]);
    api.library(library, "client", Object.fromEntries(declarations));
  }
}
