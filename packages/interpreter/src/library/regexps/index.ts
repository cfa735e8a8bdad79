import { definePlugin, type Plugin } from "../../plugin/index.js";
import { building } from "./building.js";
import { matchData } from "./match-data.js";
import { caseFoldSearch } from "./matching.js";
import { replacing } from "./replacing.js";
import { searching } from "./searching.js";

export const regexps: Plugin = definePlugin({
  name: "regexps",
  features: ["regexp-opt"],
  definitions: [caseFoldSearch, ...building, ...searching, ...matchData, ...replacing],
});
