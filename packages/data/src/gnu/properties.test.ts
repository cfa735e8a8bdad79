import { expect, test } from "vitest";
import { addProperties, haveSameProperties, joinStrings, LispString, list, sliceString } from "../index.js";

function marked(text, start, end, ...properties) {
  const string = new LispString(text);
  addProperties(string, start, end, list(...properties));
  return string;
}

test("a string without properties has no field for them", () => {
  expect("spans" in joinStrings([sliceString(marked("abc", 0, 1, 1, 2), 1), "x"])).toBe(false);
});

test("properties follow their characters", () => {
  const joined = joinStrings(["😀", marked("abcd", 1, 3, 1, 2)]);
  expect(sliceString(joined, 1, 3).spans).toEqual([{ start: 1, end: 2, properties: list(1, 2) }]);
});

test("properties are compared by character, however the spans are cut", () => {
  const halves = joinStrings([marked("a", 0, 1, 1, 2, 3, 4), marked("b", 0, 1, 3, 4, 1, 2)]);
  expect(haveSameProperties(halves, marked("ab", 0, 2, 1, 2, 3, 4))).toBe(true);
  expect(haveSameProperties(halves, marked("ab", 0, 1, 1, 2, 3, 4))).toBe(false);
});
