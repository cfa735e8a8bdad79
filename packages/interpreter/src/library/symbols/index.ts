import { definePlugin, type Plugin } from "../../plugin/index.js";
import { hooks } from "./hooks.js";
import { names } from "./names.js";
import { properties } from "./properties.js";
import { variables } from "./variables.js";

export const symbols: Plugin = definePlugin({
  name: "symbols",
  definitions: [...names, ...variables, ...properties, ...hooks],
});
