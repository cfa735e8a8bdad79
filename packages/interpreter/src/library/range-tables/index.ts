import { definePlugin, type Plugin } from "../../plugin/index.js";

export const rangeTables: Plugin = definePlugin({ name: "range-tables" });
