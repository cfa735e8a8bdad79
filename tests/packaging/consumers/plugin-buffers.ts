import { createInterpreter } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";

export const actual = createInterpreter({ plugins: [buffers] }).evaluate(
  "(with-temp-buffer (insert ?a) (point))",
);
export const expected = 2;
