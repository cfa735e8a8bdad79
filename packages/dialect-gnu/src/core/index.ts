import { definePlugin } from "@xelisp/interpreter";
import { printStyles } from "@xelisp/interpreter/library";
import { builtInLibraries, type Part, shared } from "../part.js";
import { backquote } from "./control/backquote.js";
import { binding } from "./control/binding.js";
import { evaluation, trackLexicalBinding } from "./control/evaluation.js";
import { flow } from "./control/flow.js";
import { threads } from "./control/threads.js";
import { custom } from "./custom.js";
import { conditions } from "./errors/conditions.js";
import { debugging, trackDebugger } from "./errors/debugger.js";
import { signals } from "./errors/signals.js";
import { commands } from "./functions/commands.js";
import { defining } from "./functions/defining.js";
import { help } from "./functions/help.js";
import { introspection } from "./functions/introspection.js";
import { obsolete } from "./functions/obsolete.js";
import { evaluating } from "./io/evaluating.js";
import { inputs } from "./io/input.js";
import { outputs } from "./io/output.js";
import { pp } from "./io/pp.js";
import { progressReporters } from "./io/progress.js";
import { quoting } from "./io/quoting.js";
import { printStyle, printVariables } from "./io/style.js";
import { afterLoad } from "./loading/after-load.js";
import { features } from "./loading/features.js";
import { files } from "./loading/files.js";
import { history } from "./loading/history.js";
import { declareAutoloads, PRELOADED } from "./loading/libraries.js";
import { hooks } from "./symbols/hooks.js";
import { obarrays } from "./symbols/obarrays.js";
import { properties } from "./symbols/properties.js";
import { variables } from "./symbols/variables.js";
import { versions } from "./versions.js";

/** Evaluation, definitions, symbols, errors, loading, reading and printing. */
export const core: Part = {
  plugin: definePlugin({
    name: "gnu-core",
    features: PRELOADED.split(/\s+/),
    overrides: ["load", "featurep"],
    definitions: [
      [backquote, binding, evaluation, flow],
      [conditions, debugging, signals],
      [commands, defining, help, introspection, obsolete],
      [inputs, evaluating, outputs, pp, printVariables, quoting],
      [afterLoad, features, files, history],
      [hooks, obarrays, properties, variables, custom, versions],
    ].flat(2),
    contributions: [
      printStyles.of(printStyle),
      builtInLibraries.of(progressReporters),
      builtInLibraries.of(threads),
    ],
    setup(lisp) {
      declareAutoloads(lisp);
      trackLexicalBinding(lisp);
      trackDebugger(lisp);
    },
  }),
  names: {
    ...shared(`quote progn prog1 if cond and or while let let* setq defvar function catch throw
      unwind-protect condition-case lambda declare interactive eval-and-compile funcall
      identity ignore byte-compile fboundp fmakunbound subrp subr-name subr-arity
      boundp symbol-value set makunbound bound-and-true-p special-variable-p default-boundp default-value set-default
      symbol-plist setplist symbol-name make-symbol intern intern-soft unintern mapatoms obarray
      prin1-to-string standard-output standard-input print-circle print-length print-level print-escape-newlines
      float-output-format features load-path load-file-name load-in-progress coding-system-for-read
      noninteractive system-type garbage-collect gc-cons-threshold interactive-p`),
    "special-form-p": "special-operator-p",
    defconst: "defconst--with-value",
    inline: "progn",
    noreturn: "progn",
    "1value": "progn",
    "dont-compile": "progn",
    "function-equal": "eq",
    purecopy: "identity",
  },
};
