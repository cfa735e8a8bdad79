import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";
import { json } from "./json/index.js";
import { letAlist } from "./let-alist.js";
import { mapLibrary } from "./map/index.js";
import { pcase } from "./pcase/index.js";
import { rx } from "./rx/index.js";
import { seq } from "./seq/index.js";

export const libraries: Part = {
  plugin: definePlugin({
    name: "gnu-libraries",
    definitions: [...pcase, ...rx, ...seq, ...mapLibrary, letAlist, ...json],
  }),
  names: shared("regexp-opt"),
};
