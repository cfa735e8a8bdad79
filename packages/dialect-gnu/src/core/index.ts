import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";
import { backquote } from "./backquote.js";
import { conditions } from "./errors/conditions.js";
import { signals } from "./errors/signals.js";
import { defining } from "./functions/defining.js";
import { afterLoad } from "./loading/after-load.js";
import { features } from "./loading/features.js";
import { files } from "./loading/files.js";
import { history } from "./loading/history.js";
import { declareAutoloads, PRELOADED } from "./loading/libraries.js";

export const core: Part = {
  plugin: definePlugin({
    name: "gnu-core",
    features: PRELOADED.split(/\s+/),
    overrides: ["load", "featurep"],
    definitions: [
      ...conditions,
      ...signals,
      ...backquote,
      ...defining,
      ...history,
      ...files,
      ...afterLoad,
      ...features,
    ],
    setup: declareAutoloads,
  }),
  names:
    shared(`quote progn prog1 prog2 if cond and or while let let* setq defvar defconst function catch throw unwind-protect
    condition-case lambda declare interactive when unless dolist dotimes funcall apply eval
    macroexpand macroexpand-1 identity ignore fboundp boundp symbol-value symbol-function set get put
    intern make-symbol symbol-name prin1 princ print terpri prin1-to-string read
    read-from-string message standard-output features
    fmakunbound makunbound functionp indirect-function special-variable-p default-boundp default-value set-default
    setq-default defvaralias bound-and-true-p symbol-plist setplist intern-soft unintern mapatoms obarray gensym
    add-hook remove-hook run-hooks run-hook-with-args run-hook-with-args-until-success run-hook-with-args-until-failure
    add-to-list apply-partially standard-input print-circle print-length print-level
    print-escape-newlines eval-when-compile eval-and-compile make-obsolete make-obsolete-variable defcustom defgroup`),
};
