import { definePlugin, type Plugin } from "../../plugin/index.js";

export const commonLisp: Plugin = definePlugin({ name: "common-lisp" });
