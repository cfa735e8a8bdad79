// What a dialect builds its own buffer functions on: `@xelisp/plugin-buffers/model`.

export { type ChangeObserver, TextBuffer } from "./buffer.js";
export { plainMotion } from "./builtins/plain-motion.js";
export { type Conventions, conventions } from "./conventions.js";
export { Marker } from "./marker.js";
export {
  countLines,
  countNewlines,
  endOfLine,
  indentation,
  indentationEnd,
  lineEnd,
  lineStart,
  offsetFromPoint,
  skipLimit,
  startOfLine,
  walkColumns,
} from "./motion.js";
export { lookAt, SEARCHES, type SearchKind, search } from "./search.js";
export { skipSets } from "./skip-set.js";
export { compareStretches, stretchOf, twoStretches } from "./stretch.js";
export { CLASS_MASK, Class, DESIGNATORS, designatorOf, parseEntry } from "./syntax/entries.js";
export { ParseState } from "./syntax/parse.js";
export { Scanner } from "./syntax/scan.js";
export { stateFromList } from "./syntax/state-list.js";
export type { SyntaxSource } from "./syntax/table.js";
export { lowBytes } from "./text/low-bytes.js";
export { type Workspace, workspace } from "./workspace.js";
