import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

export const core: Part = {
  plugin: definePlugin({ name: "gnu-core", definitions: [] }),
  names:
    shared(`quote progn prog1 prog2 if cond and or while let let* setq defvar defconst function catch throw unwind-protect
    condition-case lambda defun defmacro defsubst declare interactive when unless dolist dotimes funcall apply eval
    macroexpand macroexpand-1 identity ignore fset defalias fboundp boundp symbol-value symbol-function set get put
    intern make-symbol symbol-name signal error define-error prin1 princ print terpri prin1-to-string read
    read-from-string message standard-output features featurep provide require load load-path load-file-name backquote
    wrong-type-argument args-out-of-range void-function void-variable`),
};
