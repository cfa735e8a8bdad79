import { definePlugin, type Plugin } from "../../plugin/index.js";

export const numbers: Plugin = definePlugin({ name: "numbers" });
