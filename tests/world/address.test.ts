import assert from "node:assert/strict";
import * as fc from "fast-check";
import ipaddr from "ipaddr.js";
import { networkOf, normalizeAddress } from "../../src/world/address.ts";

Deno.test("addresses and their networks are spelled as ipaddr.js spells them", async () => {
  const group = fc.oneof(fc.constantFrom(0, 0, 0xffff), fc.nat(0xffff));
  const full = fc.array(group, { minLength: 8, maxLength: 8 })
    .map((groups) => groups.map((each) => each.toString(16).toUpperCase()).join(":"));
  await fc.assert(
    fc.property(fc.oneof(full, fc.ipV4(), fc.ipV4().map((ip) => `::ffff:${ip}`)), (text) => {
      const expected = ipaddr.process(text);
      const isV6 = expected.kind() === "ipv6";
      const address = normalizeAddress(text.includes(":") ? `[${text}]:80` : `${text}:80`);
      assert.equal(address, String(expected));
      const network = isV6 && `${ipaddr.IPv6.networkAddressFromCIDR(`${text}/64`)}/64`;
      assert.equal(networkOf(address), network || address);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("names and numbers are not addresses", () => {
  for (const text of ["", "7", "1.2.3", "1.2.3.256", "010.1.1.1", "cafe", "loopback", "::1]/x"]) {
    assert.equal(normalizeAddress(text), undefined, text);
  }
});
