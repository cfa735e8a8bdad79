import { definePlugin } from "@xelisp/interpreter";
import { type BuiltInLibrary, builtInLibraries, library, type Part } from "../part.js";
import bindings from "./bindings.el?raw";
import buttons from "./buttons.el?raw";
import { display } from "./display.js";
import faces from "./faces.el?raw";
import findFunc from "./find-func.el?raw";
import { keymaps } from "./keymaps.js";
import { keys } from "./keys.js";
import majorModes from "./major-modes.el?raw";
import modes from "./modes.el?raw";
import prompts from "./prompts.el?raw";
import { sleeping } from "./sleeping.js";
import timers from "./timers.el?raw";
import { variables } from "./variables.js";
import { whereIs } from "./where-is.js";

const libraries: readonly BuiltInLibrary[] = [
  library(
    "easymenu",
    () => bindings,
    `current-global-map use-global-map current-local-map use-local-map global-set-key global-unset-key local-set-key
    local-unset-key keymap-global-set keymap-local-set define-prefix-command define-key-after suppress-keymap
    substitute-key-definition define-keymap easy-mmode-define-keymap easy-menu-create-menu easy-menu-do-define
    easy-menu-add-item easy-menu-add easy-menu-binding bindings--define-key
    make-mode-line-mouse-map`,
    "defvar-keymap easy-menu-define",
  ),
  library(
    "easy-mmode",
    () => modes,
    "add-minor-mode custom-set-minor-mode run-mode-hooks provided-mode-derived-p derived-mode-p define-abbrev-table",
    `define-minor-mode easy-mmode-define-minor-mode define-globalized-minor-mode define-global-minor-mode
    delay-mode-hooks define-derived-mode`,
  ),
  library(
    "prog-mode",
    () => majorModes,
    `fundamental-mode prog-mode text-mode special-mode lisp-data-mode emacs-lisp-mode lisp-interaction-mode lisp-mode
    set-auto-mode`,
  ),
  library(
    "faces",
    () => faces,
    `facep face-list make-face set-face-attribute face-attribute custom-declare-face face-documentation
    font-lock-add-keywords font-lock-remove-keywords define-widget define-button-type button-type-get
    define-fringe-bitmap widget-put widget-get`,
    "defface define-obsolete-face-alias",
  ),
  library(
    "timer",
    () => timers,
    `timerp run-at-time run-with-timer run-with-idle-timer cancel-timer cancel-function-timers timer-create
    timer-set-time timer-set-function timer-activate timer-relative-time`,
    "with-timeout",
  ),
  library(
    "button",
    () => buttons,
    `make-text-button make-button insert-text-button insert-button button-at button-get button-put button-start
    button-end button-label button-activate`,
  ),
  library(
    "minibuffer",
    () => prompts,
    "format-prompt y-or-n-p yes-or-no-p completing-read read-number add-to-history",
    "lazy-completion-table",
  ),
  { feature: "find-func", source: () => findFunc, isFallback: true },
];

/** What packages declare for the editor: keymaps, modes, faces and timers. */
export const editor: Part = {
  plugin: definePlugin({
    name: "gnu-editor",
    definitions: [display, keymaps, keys, sleeping, variables, whereIs].flat(),
    contributions: libraries.map((each) => builtInLibraries.of(each)),
  }),
  // With no windows, only the current buffer is there to save.
  names: { "save-window-excursion": "save-current-buffer", "save-selected-window": "save-current-buffer" },
};
