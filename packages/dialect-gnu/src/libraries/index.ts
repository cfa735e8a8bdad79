import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";
import { pcase } from "./pcase/index.js";
import { rx } from "./rx/index.js";

export const libraries: Part = {
  plugin: definePlugin({ name: "gnu-libraries", definitions: [...pcase, ...rx] }),
  names: shared("regexp-opt"),
};
