import type { PrintOptions } from "../options.js";
import { cl } from "./cl.js";
import { gnu } from "./gnu.js";
import type { Notation } from "./notation.js";
import { xemacs } from "./xemacs.js";

export type { Notation };

export function notationOf(syntax: PrintOptions["syntax"] = "xemacs"): Notation {
  if (syntax === "xemacs") return xemacs;
  if (syntax === "gnu") return gnu;
  if (syntax === "cl") return cl;
  throw new RangeError(`Unknown syntax "${syntax}": use "xemacs", "gnu" or "cl"`);
}
