import { assoc } from "@xelisp/alists";

const pairs: [string, number][] = [["a", 1]];

export const actual = assoc(pairs, "a")?.[1].toFixed();
export const expected = "1";
