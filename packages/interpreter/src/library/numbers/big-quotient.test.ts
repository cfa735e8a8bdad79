import fc from "fast-check";
import { expect, test } from "vitest";
import { bigQuotient } from "./big-quotient.js";

test("gives what the engine's division does, also next to an exact multiple", () => {
  const long = fc.tuple(fc.bigInt(), fc.nat(20_000), fc.bigInt());
  const property = fc.property(
    long,
    fc.bigInt(),
    fc.nat(256),
    fc.nat(5),
    ([lead, bits, end], times, cut, kind) => {
      const bottom = (lead << BigInt(bits)) + end || 1n;
      const top = bottom * (times >> BigInt(cut)) + [-1n, 0n, 1n, end, bottom / 3n, bottom - 1n][kind];
      expect(bigQuotient(top, bottom)).toBe(top / bottom);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
