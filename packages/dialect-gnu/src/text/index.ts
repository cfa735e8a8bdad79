import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

export const text: Part = {
  plugin: definePlugin({ name: "gnu-text", definitions: [] }),
  names: shared(``),
};
