import { createInterpreter } from "@xelisp/interpreter";

export const actual = createInterpreter().evaluate("(+ 1 2)");
export const expected = 3;
