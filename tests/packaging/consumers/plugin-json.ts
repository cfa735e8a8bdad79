import { createInterpreter } from "@xelisp/interpreter";
import { json } from "@xelisp/plugin-json";

export const actual = createInterpreter({ plugins: [json] }).evaluate(`(json-parse-string "[1]")`);
export const expected = [1];
