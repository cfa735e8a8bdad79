import { commonLisp } from "@xelisp/dialect-cl";
import type { InterpreterOptions } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import type { DialectName } from "../program.js";

/** GNU's dialect is large, so it is fetched only for a program that is written in it. */
export async function optionsFor(name: DialectName): Promise<InterpreterOptions> {
  if (name === "gnu") return { dialect: (await import("@xelisp/dialect-gnu")).gnu };
  return { dialect: name === "cl" ? commonLisp : name, plugins: [buffers] };
}
