import { definePlugin, type Plugin } from "../../plugin/index.js";
import { access } from "./access.js";
import { filtering } from "./filtering.js";
import { mapping } from "./mapping.js";
import { ordering } from "./ordering.js";
import { searching } from "./searching.js";

export const sequences: Plugin = definePlugin({
  name: "sequences",
  definitions: [...access, ...searching, ...filtering, ...mapping, ...ordering],
});
