import { definePlugin, type Plugin } from "../../plugin/index.js";

export const strings: Plugin = definePlugin({ name: "strings" });
