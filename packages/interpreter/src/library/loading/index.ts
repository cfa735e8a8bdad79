import { definePlugin, type Plugin } from "../../plugin/index.js";

export const loading: Plugin = definePlugin({ name: "loading" });
