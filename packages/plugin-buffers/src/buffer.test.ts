import { standardSyntax } from "@xelisp/regexp";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TextBuffer } from "./buffer.js";
import { Marker } from "./marker.js";
import { SyntaxTable } from "./syntax/table.js";

const steps = fc.array(
  fc.tuple(
    fc.constantFrom("insert", "delete", "mark", "follow"),
    fc.nat(),
    fc.nat(),
    fc.constantFrom("a", "bcd", "é😀", "x".repeat(70)),
  ),
  { maxLength: 60, size: "max" },
);

test("text and markers follow edits as an array and plain numbers do", () => {
  const property = fc.property(steps, (edits) => {
    const buffer = new TextBuffer("test", new SyntaxTable(standardSyntax), { before() {} });
    const characters = [];
    const markers = [];
    const followed = [];
    for (const [kind, a, b, text] of edits) {
      const [start, end] = [a, b].map((n) => 1 + (n % (characters.length + 1))).sort((x, y) => x - y);
      if (kind === "mark") {
        const advances = b % 2 === 0;
        markers.push({
          marker: Object.assign(new Marker(), { advances }).moveTo(buffer, start),
          advances,
          at: start,
        });
      } else if (kind === "follow") followed.push({ get: buffer.follow([start, -1]), at: start });
      else if (kind === "insert") {
        buffer.insert(text, start);
        characters.splice(start - 1, 0, ...text);
        for (const each of [...markers, ...followed])
          if (each.at > start || (each.at === start && each.advances)) each.at += [...text].length;
      } else {
        buffer.delete(start, end);
        characters.splice(start - 1, end - start);
        for (const each of [...markers, ...followed])
          if (each.at > start) each.at = Math.max(start, each.at - (end - start));
      }
      expect(buffer.substring()).toBe(characters.join(""));
      expect(markers.map(({ marker }) => marker.position)).toEqual(markers.map(({ at }) => at));
    }
    expect(followed.map(({ get }) => get())).toEqual(followed.map(({ at }) => [at, -1]));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
