import type { Value } from "@xelisp/data";
import { findLabelled } from "./labels.js";
import type { PrettyOptions, PrintOptions } from "./options.js";
import { FlatOutput, type Output } from "./output.js";
import { layOut } from "./pretty/layout.js";
import { TreeOutput } from "./pretty/tree.js";
import { Walk } from "./walk.js";

/** The text of a value. By default it reads back as the same data, cycles included. */
export function print(value: Value, options: PrintOptions = {}): string {
  return write(value, options, () => new FlatOutput()).finish();
}

/** Like `print`, broken into lines and indented as Lisp programmers do. */
export function pretty(value: Value, options: PrettyOptions = {}): string {
  const { root } = write(value, { abbreviate: true, ...options }, () => new TreeOutput());
  return layOut(root, options.width ?? 80);
}

/** Finding labels costs more than printing, so it is done only once a walk has met a reason for it. */
function write<T extends Output>(value: Value, options: PrintOptions, createOutput: () => T): T {
  if (!options.circle) {
    const output = createOutput();
    if (new Walk(options, output, undefined).run(value)) return output;
  }
  const output = createOutput();
  new Walk(options, output, findLabelled(value, options)).run(value);
  return output;
}
