import { fromJavaScript, toJavaScript } from "@xelisp/data";

export const actual = toJavaScript(fromJavaScript({ a: [1, "b"] }));
export const expected = { a: [1, "b"] };
