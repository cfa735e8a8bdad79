import { definePlugin, type Plugin } from "../../plugin/plugin.js";
import { controlForms } from "./control.js";
import { exitForms } from "./exits.js";
import { functionForms } from "./functions.js";
import { variableForms } from "./variables.js";

/** The forms that the evaluator itself understands. */
export const specialForms: Plugin = definePlugin({
  name: "special-forms",
  definitions: [...controlForms, ...variableForms, ...functionForms, ...exitForms],
});
