import assert from "node:assert/strict";
import { runLua } from "../../../support/server.ts";

Deno.test("an NW2 integer loses its fraction, and an NW one keeps it", () => {
  assert.equal(
    runLua(`local thing = ents.Create("info_target")
      thing:SetNWInt("n", 1.7) thing:SetNW2Int("n", 1.7) SetGlobal2Int("n", -2.5)
      print(thing:GetNWInt("n"), thing:GetNW2Int("n"), GetGlobal2Int("n"))`),
    "1.7\t1\t-2",
  );
});
