import { definePlugin, type Plugin } from "../../plugin/index.js";

export const errors: Plugin = definePlugin({ name: "errors" });
