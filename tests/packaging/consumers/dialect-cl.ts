import { commonLisp } from "@xelisp/dialect-cl";
import { createInterpreter } from "@xelisp/interpreter";

export const actual = createInterpreter({ dialect: commonLisp }).evaluate(`(format nil "~a" (/ 2 4))`, {
  convert: true,
});
export const expected = "1/2";
