import fc from "fast-check";
import { expect, test } from "vitest";
import { expandReplacement, Pattern, quote, toRegExp } from "./index.js";

test.each([
  ["\\(a+?\\)\\1", "baaaa", [1, 3, 1, 2]],
  ["\\<b\\w\\{2,\\}\\>", "ab be bee", [6, 9]],
  ["\\(?:x\\|\\(y\\)\\)[[:digit:]]", "😀x1", [1, 3, -1, -1]],
  ["\\(?:\\bx\\|[^a]*y\\|\\)\\W", "ab cy.", [1, 6]],
  ["\\(^b\\)\\|c", "ac\nb", [1, 2, -1, -1]],
  ["^*a$", "b\n*a\n", [2, 4]],
])("%s in %j", (source, text, positions) => {
  expect(new Pattern(source).search(text).positions).toEqual(positions);
});

test("a long text, which goes through RegExp, matches where trying each start does", () => {
  const parts = fc.constantFrom(
    "a",
    "B",
    ".",
    "[ab]",
    "[^a]",
    "a*",
    "b+?",
    "\\(a\\|ab\\)",
    "\\(b\\)?",
    "^",
    "$",
    "\n",
    "\\w",
    "\\b",
  );
  const texts = fc.string({ unit: fc.constantFrom(..."abB \n"), minLength: 50, maxLength: 70 });
  const property = fc.property(
    fc.array(parts, { maxLength: 5 }),
    texts,
    fc.boolean(),
    (source, text, foldCase) => {
      const pattern = new Pattern(source.join(""), { foldCase });
      const first = Array.from({ length: text.length + 1 }, (_, from) => pattern.match(text, { from })).find(
        Boolean,
      );
      expect(pattern.search(text)?.positions).toEqual(first?.positions);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("quoted text matches itself", () => {
  const property = fc.property(fc.string(), (text) => new Pattern(quote(text)).match(text)?.group() === text);
  fc.assert(property, { seed: 1 });
});

test("replacement follows groups and case", () => {
  const match = new Pattern("\\(f\\)oo", { foldCase: true }).search("FOO");
  expect(expandReplacement("\\1ar", match, { caseOf: match.group() })).toBe("FAR");
});

test("translation, and wrong regexps", () => {
  expect("(ab)".match(toRegExp("(\\(a\\|b\\)+)"))[1]).toBe("b");
  for (const source of ["\\(", "[a", "a\\", "\\2"])
    expect(() => new Pattern(source)).toThrow("invalid-regexp");
});

test.each(["^ *$", "^$", "$", "^", "\\B", "\\b", "\\B\\B *", "\\<", "\\>", "\\_>", "\\'"])(
  "the RegExp for %s matches only between characters",
  (source) => {
    for (const text of ["a😀b", "a𝐀b", "😀\n😀", "𝐀"]) {
      const starts = Array.from(
        text.matchAll(new RegExp(toRegExp(source), "gu")),
        ({ index }) => [...text.slice(0, index)].length,
      );
      expect(starts, text).toEqual(Array.from(new Pattern(source).searchAll(text), ({ start }) => start));
    }
  },
);
