import assert from "node:assert/strict";
import * as fc from "fast-check";
import { BitWriter } from "../../../../src/world/replication/bit-stream.ts";
import { startRoom } from "../../../support/client.ts";

const SEEDED = { seed: 20261221, numRuns: 150 };

const literal = (bytes) => `"${[...bytes].map((byte) => `\\${byte}`).join("")}"`;
const sized = (name, range) =>
  fc.integer({ min: 1, max: 32 }).chain((bits) =>
    fc.integer(range(bits)).map((
      value,
    ) => [`${name}(${value}, ${bits})`, `${name}(${bits})`, value])
  );
const plain = (name, values) => values.map((value) => [`${name}(${value})`, `${name}()`, value]);
const coordinate = fc.integer({ min: -16384 * 32, max: 16384 * 32 }).map((steps) => steps / 32);

/** How to write a value, how to read it, and the value. */
const field = fc.oneof(
  sized("UInt", (bits) => ({ min: 0, max: 2 ** bits - 1 })),
  sized("Int", (bits) => ({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 })),
  plain("Bool", fc.boolean()),
  plain("Float", fc.float({ noNaN: true, noDefaultInfinity: true })),
  plain("Double", fc.double({ noNaN: true, noDefaultInfinity: true })),
  plain("String", fc.uint8Array({ min: 1 }).map(literal)),
  plain("Type", fc.oneof(fc.integer(), fc.boolean(), fc.uint8Array({ min: 1 }).map(literal))),
  plain("UInt64", fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }).map((value) => `"${value}"`)),
  plain("Vector", fc.tuple(coordinate, coordinate, coordinate).map((parts) => `Vector(${parts})`)),
  fc.uint8Array().map((
    bytes,
  ) => [`Data(${literal(bytes)})`, `Data(${bytes.length})`, literal(bytes)]),
);

Deno.test("any series of values arrives as it was written, at any bit offset", async () => {
  using room = startRoom({ "mods/pool.lua": `util.AddNetworkString("fuzz")` });
  const viewer = await room.join();
  await fc.assert(
    fc.asyncProperty(fc.array(field, { maxLength: 20 }), async (fields) => {
      const writes = fields.map(([write]) => `net.Write${write}`).join("\n");
      const checks = fields.map(([, read, value]) => `assert(net.Read${read} == ${value})`);
      const receiver = `net.Receive("fuzz", function() ${
        checks.join("\n")
      } print(net.BytesLeft()) end)`;
      room.run(`${receiver} net.Start("fuzz") ${writes} net.Broadcast()`);
      viewer.run(`${receiver} net.Start("fuzz") ${writes} net.SendToServer()`);
      const onServer = await room.settle();
      assert.equal(room.takeErrors() + viewer.takeErrors(), "");
      assert.deepEqual([onServer, viewer.takeOutput()], ["0\t0", "0\t0"]);
    }),
    SEEDED,
  );
});

const READ_EVERYTHING = `
  util.AddNetworkString("fuzz")
  net.Receive("fuzz", function()
    heard = (heard or 0) + 1
    local reader = ({ "Table", "Type", "Matrix", "Normal", "Entity", "String" })[net.ReadUInt(8) % 6 + 1]
    net["Read" .. reader]()
    net.ReadTable(true)
    net.ReadData(net.ReadUInt(32))
  end)`;

function messageOf(bytes) {
  const writer = new BitWriter(Infinity);
  writer.writeBits(1, 16);
  writer.writeBytes(Uint8Array.from(bytes));
  return writer.pack();
}

Deno.test("any bytes from a viewer end in a value or a plain Lua error", async () => {
  using room = startRoom({ "mods/reader.lua": READ_EVERYTHING });
  const viewer = await room.join();
  const byte = fc.oneof(fc.constantFrom(0, 1, 3, 4, 5, 9, 10, 11, 29, 255), fc.nat(255));
  await fc.assert(
    fc.asyncProperty(fc.array(byte, { size: "medium" }), async (bytes) => {
      viewer.send({ type: "realm.net", messages: [messageOf(bytes)] });
      await room.wait(0.015);
      assert.doesNotMatch(room.takeErrors(), /internal error|too long/);
    }),
    { ...SEEDED, numRuns: 500 },
  );
  assert.equal(room.run(`print(heard)`), "500");
  viewer.send({ type: "realm.net", messages: [messageOf([0, ...Array(60_000).fill(5)])] });
  assert.match(room.takeErrors(), /Tables may nest 200 deep/);
});

Deno.test("a truncated or oversized message is an error for its sender alone", async () => {
  using room = startRoom({ "mods/reader.lua": READ_EVERYTHING });
  const [sender, other] = [await room.join(), await room.join()];
  const good = messageOf([5]);
  sender.send({
    type: "realm.net",
    messages: [
      { ...good, bits: 4000 },
      { bits: 8, data: btoa("\x01") },
      { bits: 24, data: "not Base64!" },
      messageOf(new Uint8Array(65_534)),
      good,
    ],
  });
  assert.deepEqual(sender.takeReceived("refusal").map(({ reason }) => reason.split(": ")[1]), [
    "it declares 4000 bits but holds 24",
    "it ends before its name",
    "its data is not Base64",
    "it has 65536 bytes; the limit is 65535",
  ]);
  assert.deepEqual(other.takeReceived("refusal"), []);
  assert.equal(room.takeErrors(), "");
  assert.equal(room.run(`print(heard)`), "1");
});
