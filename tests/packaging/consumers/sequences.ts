import { remove } from "@xelisp/sequences";

export const actual = remove(["a", "bb"], 1, { key: (word) => word.length }).map((word) =>
  word.toUpperCase(),
);
export const expected = ["BB"];
