import { read } from "@xelisp/reader";

export const actual = read("[1 ?a]", { syntax: "gnu" });
export const expected = [1, 97];
