export { type Editable, type Editor, type Matching, matching } from "./library/regexps/matching.js";
export * from "./plugin/index.js";
