import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

export const macros: Part = {
  plugin: definePlugin({ name: "gnu-macros", definitions: [] }),
  names: {
    ...shared(`setf push pop`),
    ...shared(
      `incf decf pushnew loop block return return-from case ecase do do* dolist dotimes labels macrolet
      symbol-macrolet destructuring-bind letf letf* rotatef`,
      "cl-",
    ),
    "cl-defun": "defun*",
    "cl-defmacro": "defmacro*",
    "cl-flet": "lexical-flet",
  },
};
