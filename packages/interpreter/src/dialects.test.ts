import { expect, test } from "vitest";
import { createInterpreter } from "./index.js";

test.each([
  ["gnu", "the value `gnu` from @xelisp/dialect-gnu"],
  ["cl", "the value `commonLisp` from @xelisp/dialect-cl"],
  ["scheme", 'Unknown dialect "scheme": use "xemacs"'],
])("the name %s is refused with advice", (dialect, advice) => {
  expect(() => createInterpreter({ dialect })).toThrow(advice);
});
