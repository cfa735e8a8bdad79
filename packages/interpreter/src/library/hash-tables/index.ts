import { definePlugin, type Plugin } from "../../plugin/index.js";

export const hashTables: Plugin = definePlugin({ name: "hash-tables" });
