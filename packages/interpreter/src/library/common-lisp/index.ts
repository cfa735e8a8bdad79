import { definePlugin, type Plugin } from "../../plugin/index.js";
import { conditionals } from "./conditionals.js";
import { declarations } from "./declarations.js";
import { iteration } from "./iteration.js";
import { argumentChecks } from "./lambda-lists/arguments.js";
import { lambdaListMacros } from "./lambda-lists/macros.js";
import { loops } from "./loop/index.js";
import { definers } from "./places/definers.js";
import { temporaryStores } from "./places/letf.js";
import { modifiers } from "./places/modifiers.js";
import { structureDefinitions } from "./structures/index.js";
import { typeDefinitions } from "./types/index.js";

export const commonLisp: Plugin = definePlugin({
  name: "common-lisp",
  features: ["cl", "cl-macs", "cl-extra", "cl-seq"],
  definitions: [
    ...modifiers,
    ...temporaryStores,
    ...definers,
    ...lambdaListMacros,
    ...argumentChecks,
    ...conditionals,
    ...iteration,
    ...loops,
    ...typeDefinitions,
    ...structureDefinitions,
    ...declarations,
  ],
});
