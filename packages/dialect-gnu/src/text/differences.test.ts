import { expect, test } from "vitest";
import { differences } from "./differences.js";

const between = (old: string, fresh: string) =>
  differences(old.length, fresh.length, (a, b) => old[a] === fresh[b]);

const patched = (old: string, fresh: string) =>
  between(old, fresh).reduce(
    (text, { start, end, from, to }) => text.slice(0, start) + fresh.slice(from, to) + text.slice(end),
    old,
  );

function fewestEdits(old: string, fresh: string): number {
  if (old === "" || fresh === "") return old.length + fresh.length;
  if (old[0] === fresh[0]) return fewestEdits(old.slice(1), fresh.slice(1));
  return 1 + Math.min(fewestEdits(old.slice(1), fresh), fewestEdits(old, fresh.slice(1)));
}

test("the differences of short texts are the fewest that make one of the other", () => {
  const texts = Array.from({ length: 160 }, (_, index) => (index + 1).toString(3).slice(1));
  texts.push("0120210", "2222220", "1001012");
  const wrong = texts.flatMap((old) =>
    texts.filter((fresh) => {
      const edits = between(old, fresh).reduce(
        (sum, { start, end, from, to }) => sum + end - start + to - from,
        0,
      );
      return patched(old, fresh) !== fresh || edits !== fewestEdits(old, fresh);
    }),
  );
  expect(wrong).toEqual([]);
});

test("long texts with little in common have one difference", () => {
  const [old, fresh] = ["a", "b"].map((char) => `<${char.repeat(5000)}-${char.repeat(5000)}>`);
  expect(between(old, fresh)).toEqual([{ start: 1, end: 10_002, from: 1, to: 10_002 }]);
});
