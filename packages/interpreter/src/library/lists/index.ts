import { definePlugin, type Plugin } from "../../plugin/index.js";
import { alists } from "./alists.js";
import { conses } from "./conses.js";
import { joining } from "./joining.js";
import { plists } from "./plists.js";
import { sets } from "./sets.js";
import { tails } from "./tails.js";
import { trees } from "./trees.js";

export const lists: Plugin = definePlugin({
  name: "lists",
  definitions: [...conses, ...tails, ...joining, ...sets, ...alists, ...plists, ...trees],
});
