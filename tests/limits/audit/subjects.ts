import { commonLisp } from "@xelisp/dialect-cl";
import { gnu } from "@xelisp/dialect-gnu";
import { type Dialect, type Plugin, xemacs } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { json } from "@xelisp/plugin-json";
import { node } from "@xelisp/plugin-node";

export interface Subject {
  readonly dialect: Dialect;
  readonly plugins: readonly Plugin[];
}

/** Add each new dialect and plugin here. A builtin is examined once, in the first of these that has it. */
export const subjects: readonly Subject[] = [
  { dialect: xemacs, plugins: [] },
  { dialect: xemacs, plugins: [buffers, json, node] },
  { dialect: commonLisp, plugins: [] },
  { dialect: gnu, plugins: [] },
];
