import { Pattern } from "@xelisp/regexp";

export const actual = new Pattern("\\(b+\\)").search("abb")?.group(1);
export const expected = "bb";
