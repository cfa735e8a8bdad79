import { print } from "@xelisp/printer";

export const actual = print([1, null]);
export const expected = "[1 nil]";
