import { definePlugin, type Plugin } from "../../plugin/index.js";

export const streams: Plugin = definePlugin({ name: "streams" });
