import assert from "node:assert/strict";
import { runLua } from "../../support/server.ts";

Deno.test("list.Get gives a deep copy, and GetForEdit the list itself", () => {
  assert.equal(
    runLua(`
    list.Set("Pets", "cat", { legs = 4 })
    list.Get("Pets").cat.legs = 3
    print(list.GetEntry("Pets", "cat").legs)
    list.GetForEdit("Pets").cat.legs = 5
    print(list.Get("Pets").cat.legs, list.Add("Pets", "dog"), list.Contains("Pets", "dog"))
    print(next(list.Get("Unknown")), list.Get("Other", true), list.HasEntry("Pets", "cow"))`),
    "4\n5\t1\ttrue\nnil\tnil\tfalse",
  );
});
