import { definePlugin, type Plugin } from "../../plugin/index.js";

export const lists: Plugin = definePlugin({ name: "lists" });
