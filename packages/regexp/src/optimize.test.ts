import { expect, test } from "vitest";
import { anyOf } from "./optimize.js";
import { Pattern } from "./pattern.js";

test.each([
  [[], "\\(?:\\`a\\`\\)"],
  [[""], "\\(?:\\)"],
  [["a"], "a"],
  [["ab"], "\\(?:ab\\)"],
  [["", "ab"], "\\(?:ab\\)?"],
  [["a", "b", "cd", "ab"], "\\(?:ab\\|cd\\|[ab]\\)"],
  [["a", "b", "c", "d", "e", "x"], "[a-ex]"],
  [["^", "-"], "[-^]"],
  [["^", "a", "]", "-", "\\"], "[]\\a^-]"],
  [["cat", "at", "brat"], "\\(?:\\(?:br\\|c\\)?at\\)"],
  [["ax", "bx", "cy", "dy"], "\\(?:ax\\|bx\\|[cd]y\\)"],
  [["ax", "bx", "cy", "dy", "e", "f"], "\\(?:ax\\|bx\\|cy\\|dy\\|[ef]\\)"],
  [["a.b", "a+", "a]"], "\\(?:a\\(?:\\.b\\|[]+]\\)\\)"],
  [["if", "iff", "iffy", "in", "int"], "\\(?:i\\(?:ffy?\\|nt\\|[fn]\\)\\)"],
  [["😀", "￮", "é😀"], "\\(?:é😀\\|[￮😀]\\)"],
])("for %j, writes what GNU Emacs 28.2 does", (strings, regexp) => {
  expect(anyOf(strings)).toBe(regexp);
});

test("matches the longest of the strings that starts a text, for every set of short ones", () => {
  const words = ["", "a", "-", "]", "aa", "a-", "-a", "]a", "a-a", "--a"];
  for (let chosen = 0; chosen < 2 ** words.length; chosen++) {
    const strings = words.filter((_, index) => chosen & (1 << index));
    const pattern = new Pattern(anyOf(strings));
    const longest = words.map((text) => strings.findLast((each) => text.startsWith(each)));
    expect(words.map((text) => pattern.match(text)?.group())).toEqual(longest);
  }
});

test("takes thousands of different first characters", () => {
  const strings = Array.from({ length: 5000 }, (_, index) => String.fromCodePoint(0x4e00 + index).repeat(2));
  expect(anyOf(strings, { open: "\\(" })).toBe(`\\(${strings.join("\\|")}\\)`);
});

test("refuses strings that would nest too deep for any regexp", () => {
  expect(() => anyOf(Array.from({ length: 600 }, (_, length) => "a".repeat(length)))).toThrow("too big");
});
