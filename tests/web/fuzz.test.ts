import assert from "node:assert/strict";
import * as fc from "fast-check";
import { z } from "zod";
import { DEMO, startSite } from "../support/web.ts";

const SEED = 20_240_607;
const AWKWARD_NUMBERS = [0, -1, 0.5, 2 ** 31, 2 ** 53, -1e308, 1e-320];
const AWKWARD_WORDS = [
  "",
  "__proto__",
  "@0",
  "#1",
  "-1",
  "1e999",
  "%s%n",
  "\ud800",
  "\0",
  '"',
  "..",
];

/** Values that fit a JSON schema, or nearly: those get past the check and reach the handlers. */
function nearly(schema, words) {
  const fitting = (() => {
    const choices = schema.anyOf ?? schema.oneOf;
    if (choices) return fc.oneof(...choices.map((choice) => nearly(choice, words)));
    if ("const" in schema || schema.enum) return fc.constantFrom(...schema.enum ?? [schema.const]);
    switch (schema.type) {
      case "object": {
        const fields = Object.entries(schema.properties ?? {});
        return fc.record(
          Object.fromEntries(fields.map(([key, each]) => [key, nearly(each, words)])),
        );
      }
      case "array":
        return schema.prefixItems
          ? fc.tuple(...schema.prefixItems.map((each) => nearly(each, words)))
          : fc.array(nearly(schema.items ?? {}, words), { maxLength: 3 });
      case "string": {
        const word = fc.oneof(
          fc.constantFrom(...AWKWARD_WORDS),
          fc.string({ unit: "binary" }),
          words,
        );
        return fc.oneof(words, word, fc.array(word, { maxLength: 4 }).map((all) => all.join(" ")));
      }
      case "number":
      case "integer":
        return fc.oneof(fc.nat(5), fc.constantFrom(...AWKWARD_NUMBERS));
      default:
        return schema.type === "boolean" ? fc.boolean() : fc.jsonValue({ maxDepth: 2 });
    }
  })();
  return fc.oneof({ arbitrary: fitting, weight: 20 }, fc.jsonValue({ maxDepth: 1 }));
}

Deno.test("no message crashes or hangs the server, or troubles another viewer", async () => {
  await using site = await startSite({}, { addons: [DEMO] });
  site.command("sv_max_message_rate 1000000; sv_max_connections_per_address 10000");
  const bystander = await site.join();
  const cookie = await site.cookieFrom();

  const commands = fc.constantFrom(...site.server.console.namesFor({ player: {} }));
  const messages = [...site.router.routes].map(([type, { fields }]) =>
    nearly(z.toJSONSchema(fields, { io: "input", unrepresentable: "any" }), commands)
      .map((message) => JSON.stringify({ ...Object(message), type }))
  );
  const message = fc.oneof(...messages);
  const frame = fc.oneof(
    { arbitrary: message, weight: 40 },
    {
      arbitrary: fc.tuple(message, fc.nat(60)).map(([text, end]) => text.slice(0, end)),
      weight: 3,
    },
    { arbitrary: fc.json(), weight: 3 },
    fc.constantFrom("[".repeat(50_000) + "]".repeat(50_000), '{"__proto__":{"type":"say"}}'),
    fc.uint8Array(),
  );

  await fc.assert(
    fc.asyncProperty(fc.array(frame, { minLength: 20, maxLength: 40 }), async (frames) => {
      const viewer = await site.join({ cookie });
      for (const each of frames) viewer.socket.send(each);
      // Being dismissed is an answer too.
      await Promise.race([viewer.closed, viewer.settle().catch(() => {})]);
      await viewer.close();
      await bystander.settle();
      assert.doesNotMatch(site.takeErrors(), /internal error/);
    }),
    { seed: SEED, numRuns: 80, endOnFailure: true },
  );
  assert.equal(site.run(`print(PlayX.GetInstances()[1].Media.URI)`), "/media/timecode.webm");
});
