import { definePlugin, type Plugin } from "../../plugin/index.js";

export const regexps: Plugin = definePlugin({ name: "regexps" });
