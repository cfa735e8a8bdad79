import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

export const macros: Part = {
  plugin: definePlugin({ name: "gnu-macros", definitions: [] }),
  names: shared(``),
};
