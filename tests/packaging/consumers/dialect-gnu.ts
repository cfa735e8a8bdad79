import { gnu } from "@xelisp/dialect-gnu";
import { createInterpreter } from "@xelisp/interpreter";

// `format-spec` is written in Lisp, so this also shows that the package holds its Lisp files.
export const actual = createInterpreter({ dialect: gnu }).evaluate(
  `(format-spec "%n" (list (cons ?n (seq-reduce #'+ "ab" 0))))`,
  { convert: true },
);
export const expected = "195";
