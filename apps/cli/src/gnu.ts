// What the command does in the gnu dialect alone, to stand in for `emacs --batch`.
import { basename, delimiter, dirname } from "node:path";
import { arrayToList, LispString, t } from "@xelisp/data";
import { gnu } from "@xelisp/dialect-gnu";
import { createInterpreter, type Interpreter } from "@xelisp/interpreter";
import { node } from "@xelisp/plugin-node";
import type { Manners, NameRole } from "./manners.js";
import { isDirectory } from "./paths.js";

export const gnuManners: Manners = {
  binding: "lexical",
  errorStatus: 255,
  begin(interpreter) {
    const directories = process.env.EMACSLOADPATH?.split(delimiter).filter(Boolean) ?? [];
    interpreter.set("load-path", arrayToList(directories.map((each) => new LispString(each))));
    interpreter.set("invocation-name", new LispString(basename(process.argv[1])));
    interpreter.set("invocation-directory", new LispString(`${dirname(process.argv[1])}/`));
  },
  // Old projects carry a copy of ERT, which needs Emacs's debugger.
  load: (file) => ["load", new LispString(basename(file) === "ert.el" ? "ert" : file), null, t],
  funcall(name, interpreter) {
    const symbol = interpreter.lisp.obarray.intern(name);
    return interpreter.call("commandp", [symbol]) === null ? [name] : ["call-interactively", symbol];
  },
  visit(interpreter, file) {
    if (!isDirectory(file)) interpreter.call("find-file", [new LispString(file)]);
  },
  end(interpreter, status) {
    if (interpreter.get("kill-emacs-hook") !== null) interpreter.call("kill-emacs", [status]);
  },
};

let sample: Interpreter | undefined;

export function isGnuName(name: string, role: NameRole): boolean {
  sample ??= createInterpreter({ dialect: gnu, plugins: [node] });
  const { lisp } = sample;
  const symbol = lisp.obarray.intern(name);
  if (role === "library") return sample.call("load", [new LispString(name), t, t]) !== null;
  return (role === "function" ? lisp.cell(symbol).definition : lisp.cell(symbol).peek()) !== undefined;
}
