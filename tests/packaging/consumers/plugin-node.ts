import { createInterpreter } from "@xelisp/interpreter";
import { node } from "@xelisp/plugin-node";

export const actual = createInterpreter({ plugins: [node] }).evaluate(`(file-directory-p ".")`, {
  convert: true,
});
export const expected = true;
