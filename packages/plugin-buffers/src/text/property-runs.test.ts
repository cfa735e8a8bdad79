import fc from "fast-check";
import { expect, test } from "vitest";
import { PropertyRuns } from "./property-runs.js";

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(4), fc.nat(2)), { maxLength: 30, size: "max" });

test("properties follow edits as an array of them does", () => {
  const property = fc.property(edits, (steps) => {
    const runs = new PropertyRuns();
    const plain = [];
    for (const [a, b, length, properties] of steps) {
      const start = a % (plain.length + 1);
      const end = Math.min(plain.length, start + (b % 4));
      const middle = length > 0 && properties > 0 ? [{ start, end: start + length, properties }] : [];
      runs.replace(start, end, middle, length - (end - start));
      plain.splice(start, end - start, ...Array(length).fill(properties));
      expect(plain.map((_, at) => runs.slice(at, at + 1)[0]?.properties ?? 0)).toEqual(plain);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
