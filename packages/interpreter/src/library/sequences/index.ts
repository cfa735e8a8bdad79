import { definePlugin, type Plugin } from "../../plugin/index.js";

export const sequences: Plugin = definePlugin({ name: "sequences" });
