import { union } from "@xelisp/sets";

export const actual = union([1, 2], [2, 3]).map((number) => number.toFixed());
export const expected = ["1", "2", "3"];
