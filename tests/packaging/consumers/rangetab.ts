import { RangeTable } from "@xelisp/rangetab";

export const actual = new RangeTable<string>().set(5, 20, "bar").get(7)?.toUpperCase();
export const expected = "BAR";
