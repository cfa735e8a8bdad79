import { Cons, LispString, list, symbol, t, type Value } from "@xelisp/data";
import { type Definition, defproperty, defvar, type Lisp } from "@xelisp/interpreter";
import { newFullKeymap, newKeymap } from "./keymap.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

const PARENTS = {
  "lisp-data-mode": "prog-mode",
  "lisp-mode": "lisp-data-mode",
  "emacs-lisp-mode": "lisp-data-mode",
  "lisp-interaction-mode": "emacs-lisp-mode",
};
const MODES = ["prog-mode", "text-mode", "special-mode", ...Object.keys(PARENTS)];

const HOOKS = `after-change-major-mode change-major-mode-after-body pre-command post-command post-self-insert
  before-save after-save find-file after-init emacs-startup minibuffer-setup minibuffer-exit font-lock-mode
  isearch-mode isearch-mode-end hack-local-variables window-configuration-change deactivate-mark temp-buffer-show`;

const MAPS = `ctl-x-4-map ctl-x-5-map help-map mode-specific-map goto-map search-map
  minibuffer-local-map minibuffer-local-completion-map read-expression-map lisp-mode-shared-map isearch-mode-map
  button-map button-buffer-map query-replace-map menu-bar-edit-menu function-key-map key-translation-map
  widget-keymap minibuffer-local-must-match-map universal-argument-map tool-bar-map menu-bar-tools-menu
  tabulated-list-mode-map`;

const FACES = `builtin comment comment-delimiter constant doc function-name keyword negation-char preprocessor string
  type variable-name warning`;

const SETTINGS = `font-lock-mode font-lock-defaults font-lock-keywords font-lock-keywords-alist font-lock-multiline
  font-lock-extra-managed-props font-lock-extend-region-functions font-lock-syntactic-face-function minor-mode-alist
  minor-mode-list local-minor-modes global-minor-modes emulation-mode-map-alists delay-mode-hooks
  interpreter-mode-alist magic-mode-alist mode-line-format mode-line-process mode-line-misc-info header-line-format
  global-mode-string imenu-generic-expression lisp-imenu-generic-expression completion-at-point-functions
  eldoc-documentation-functions prettify-symbols-alist local-abbrev-table display-buffer-alist truncate-lines
  password-word-equivalents auto-save-timeout window-system timer-list timer-idle-list unread-command-events
  last-command-event executing-kbd-macro completion-styles-alist revert-buffer-function imenu-create-index-function
  overriding-terminal-local-map cursor-type last-nonmenu-event last-input-event use-dialog-box
  help-fns-describe-function-functions package--builtin-versions file-local-variables-alist comment-end-skip
  syntax-propertize-extend-region-functions standard-display-table redisplay-highlight-region-function
  redisplay-unhighlight-region-function region-extract-function auto-fill-function fill-paragraph-function
  fill-nobreak-predicate adaptive-fill-function require-final-newline write-file-functions xref-backend-functions
  eldoc-documentation-function buffer-file-truename minibuffer-history lisp-indent-offset process-connection-type
  after-init-time menu-bar-final-items menu-bar-separator mode-line-modes region-insert-function
  read-file-name-completion-ignore-case custom-file user-init-file init-file-user
  completion-styles desktop-buffer-mode-handlers mode-line-position mode-line-buffer-identification lisp-el-font-lock-keywords-for-backtraces
  lisp-el-font-lock-keywords-for-backtraces-1 lisp-el-font-lock-keywords-for-backtraces-2`;

function globalMap(lisp: Lisp): Value {
  const prefixes = { 3: "mode-specific-map", 8: "help-map", 24: "ctl-x-map", 27: "esc-map" };
  const entries = Object.entries(prefixes).map(([key, name]) => new Cons(Number(key), lisp.cell(name).get()));
  return list(symbol("keymap"), ...entries);
}

function textSyntax(lisp: Lisp): Value {
  const table = lisp.call("make-syntax-table");
  for (const [char, syntax] of Object.entries({ '"': ".", "\\": ".", "'": "w p" }))
    lisp.call("modify-syntax-entry", char.charCodeAt(0), new LispString(syntax), table);
  return table;
}

function autoModes(): Value {
  const entry = (pattern: string, mode: string) => new Cons(new LispString(pattern), symbol(mode));
  return list(entry("\\.el\\'", "emacs-lisp-mode"), entry("\\.te?xt\\'", "text-mode"));
}

/** What packages read and add to as they load. */
export const variables: readonly Definition[] = [
  defvar("global-map", globalMap, "The keymap of all buffers. It starts with only the usual prefixes."),
  defvar("auto-mode-alist", autoModes, "For the names of files, (REGEXP . MAJOR-MODE)."),
  defvar("text-mode-syntax-table", textSyntax, "The syntax table of `text-mode'."),
  defvar("history-length", 100, "How many items `add-to-history' keeps."),
  defvar("meta-prefix-char", 27, "The key that keymaps hold in the place of Meta."),
  defvar("help-char", 8, "A setting of the editor's, for packages to read and set."),
  defvar("font-lock-maximum-decoration", t, "A setting of the editor's, for packages to read and set."),
  ...words(SETTINGS).map((name) =>
    defvar(name, null, "A setting of the editor's, for packages to read and set."),
  ),
  ...[...words(HOOKS), ...MODES].map((name) => defvar(`${name}-hook`, null, "A hook of the editor's.")),
  ...[...words(MAPS), ...MODES.map((mode) => `${mode}-map`)].map((name) =>
    defvar(name, () => newKeymap(), "A keymap of the editor's, which starts empty."),
  ),
  ...["esc-map", "ctl-x-map"].map((name) =>
    defvar(name, () => newFullKeymap(), "A keymap of the editor's, which starts empty."),
  ),
  ...words(FACES).map((kind) =>
    defvar(`font-lock-${kind}-face`, () => symbol(`font-lock-${kind}-face`), "The face of this name."),
  ),
  ...Object.entries(PARENTS).map(([mode, parent]) =>
    defproperty(mode, "derived-mode-parent", () => symbol(parent)),
  ),
];
