import { definePlugin, type Plugin } from "../../plugin/index.js";

export const types: Plugin = definePlugin({ name: "types" });
