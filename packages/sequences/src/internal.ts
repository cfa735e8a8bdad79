// For the other @xelisp packages. Programs have no need of these, and no promise about them.

export { consesOf, relink } from "./conses.js";
export { changedUnderfoot } from "./cursor.js";
export { itemAt, setItem } from "./items.js";
export { KeySet } from "./key-set.js";
export { countConses } from "./length.js";
export { type Criterion, hasText, isByEqual, Matcher, testOf } from "./matcher.js";
export { findTail } from "./scan.js";
