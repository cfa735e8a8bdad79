import { definePlugin, type Plugin } from "../../plugin/index.js";

export const control: Plugin = definePlugin({ name: "control" });
