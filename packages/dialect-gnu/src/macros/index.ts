import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";
import { adviceDefinitions } from "./advice/index.js";
import { control } from "./common-lisp/control.js";
import { lambdaLists } from "./common-lisp/lambda-lists.js";
import { localFunctions } from "./common-lisp/local-functions.js";
import { loop } from "./common-lisp/loop.js";
import { expanders } from "./expansion/expanders.js";
import { macroexp } from "./expansion/macroexp.js";
import { generics } from "./generics/index.js";
import { inline } from "./inline.js";
import { placeDefiners } from "./places/definers.js";
import { modifiers } from "./places/modifiers.js";
import { nestedPlaces } from "./places/nested.js";
import { standardPlaces } from "./places/standard.js";
import { structureMacros } from "./structures/index.js";
import { types } from "./types.js";

export const macros: Part = {
  plugin: definePlugin({
    name: "gnu-macros",
    overrides: ["setf", "cl--check-keys"],
    definitions: [
      ...macroexp,
      ...expanders,
      ...modifiers,
      ...placeDefiners,
      ...localFunctions,
      ...adviceDefinitions,
      ...standardPlaces,
      ...nestedPlaces,
      ...lambdaLists,
      ...control,
      ...loop,
      ...types,
      ...structureMacros,
      ...generics,
      ...inline,
    ],
  }),
  names: shared("do do* eval-when load-time-value proclaim declaim", "cl-"),
};
