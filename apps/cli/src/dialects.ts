import { commonLisp } from "@xelisp/dialect-cl";
import { gnu } from "@xelisp/dialect-gnu";
import type { InterpreterOptions, Plugin } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { node } from "@xelisp/plugin-node";
import type { Command } from "./options.js";

/** What the command gives every dialect. */
export const ownPlugins: readonly Plugin[] = [buffers, node];

export function dialectNamed(name: Command["dialect"]): InterpreterOptions["dialect"] {
  return name === "cl" ? commonLisp : name === "gnu" ? gnu : name;
}
