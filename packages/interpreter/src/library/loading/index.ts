import { LispString, symbol, t } from "@xelisp/data";
import { arg, defconst, definePlugin, defun, defvar, type Plugin, reference } from "../../plugin/index.js";
import { declarations } from "./declarations.js";
import { features } from "./features.js";
import { files } from "./files.js";

export const loading: Plugin = definePlugin({
  name: "loading",
  features: ["xemacs", "xelisp", "custom"],
  definitions: [
    ...files,
    ...features,
    ...declarations,
    defconst("emacs-major-version", 21, "The major version of the XEmacs whose Lisp this is."),
    defconst("emacs-minor-version", 5, "The minor version of the XEmacs whose Lisp this is."),
    defvar(
      "emacs-version",
      () => new LispString("21.5 XEmacs Lucid (xelisp)"),
      "The version, in the form that libraries look at.",
    ),
    defun(
      "emacs-version",
      [arg.lisp, arg.boolean("ARG").optional],
      "Return a line that says what is running. With ARG, insert it in the current buffer instead.",
      (lisp, inserts) => {
        const text = new LispString("XEmacs 21.5 [Lucid] (xelisp)");
        return inserts ? lisp.call(reference("insert"), text) : text;
      },
    ),
    defvar(
      "debug-on-error",
      null,
      "Programs may bind this. There is no debugger, and an uncaught error always has a backtrace.",
    ),
    defvar("running-xemacs", t, "Non-nil, since this is XEmacs's Lisp."),
    defvar("noninteractive", t, "Non-nil, since there is no editor."),
    defvar("system-type", symbol("javascript"), "The kind of system that Lisp runs on."),
    defvar(
      "gc-cons-threshold",
      2_000_000,
      "Programs may bind this. JavaScript's collector does not look at it.",
    ),
    defvar(
      "max-lisp-eval-depth",
      10_000,
      "How deep calls may nest, if that is beyond 10,000 and the host has set no limit.",
    ),
    defvar(
      "max-specpdl-size",
      10_000,
      "Programs may bind this. The number of bindings has no limit of its own.",
    ),
  ],
});
