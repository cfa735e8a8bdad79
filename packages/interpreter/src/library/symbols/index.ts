import { definePlugin, type Plugin } from "../../plugin/index.js";

export const symbols: Plugin = definePlugin({ name: "symbols" });
