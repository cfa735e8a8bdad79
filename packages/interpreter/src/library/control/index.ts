import { definePlugin, type Plugin } from "../../plugin/index.js";
import { backquote } from "./backquote.js";
import { calling } from "./calling.js";
import { defining } from "./defining.js";
import { flow } from "./flow.js";
import { introspection } from "./introspection.js";
import { multipleValues } from "./multiple-values.js";

export const control: Plugin = definePlugin({
  name: "control",
  features: ["backquote"],
  definitions: [...defining, ...flow, ...calling, ...multipleValues, ...introspection, ...backquote],
});
