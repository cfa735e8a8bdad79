import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

export const libraries: Part = {
  plugin: definePlugin({ name: "gnu-libraries", definitions: [] }),
  names: shared(``),
};
