import { ReadError, read } from "@xelisp/reader";
import * as light from "@xelisp/reader/light";

export const actual = [
  read("[1 ?\\N{SNOWMAN}]", { syntax: "gnu" }),
  light.read("[1 ?a]", { syntax: light.gnu }),
  light.ReadError === ReadError,
];
export const expected = [[1, 0x2603], [1, 97], true];
