import { LispString, symbol, t } from "@xelisp/data";
import { type Definition, defvar } from "@xelisp/interpreter";
import { type BuiltInLibrary, library } from "../../part.js";
import propertySearch from "../properties/search.el?raw";
import syntaxRules from "../syntax/rules.el?raw";
import buffers from "./buffers.el?raw";
import copying from "./copying.el?raw";
import filling from "./filling.el?raw";
import killing from "./killing.el?raw";
import lispIndent from "./lisp-indent.el?raw";
import moving from "./moving.el?raw";
import rectangles from "./rectangles.el?raw";
import replacing from "./replacing.el?raw";
import sorting from "./sorting.el?raw";
import things from "./things.el?raw";
import transposing from "./transposing.el?raw";
import whitespace from "./whitespace.el?raw";

/** The commands that are written in Lisp. Each file is read when one of its names is first used. */
export const commands: readonly BuiltInLibrary[] = [
  library(
    "simple",
    () => killing,
    `mark set-mark push-mark pop-mark activate-mark deactivate-mark region-active-p use-region-p
    region-beginning region-end region-bounds exchange-point-and-mark mark-whole-buffer
    filter-buffer-substring kill-new kill-append current-kill copy-region-as-kill kill-ring-save
    kill-region yank kill-word backward-kill-word kill-sexp backward-kill-sexp kill-line kill-whole-line zap-to-char`,
    "save-mark-and-excursion",
  ),
  library(
    "indent",
    () => whitespace,
    `open-line delete-line delete-horizontal-space just-one-space fixup-whitespace delete-indentation
    join-line delete-blank-lines delete-trailing-whitespace ensure-empty-lines indent-line-to
    indent-to-column indent-rigidly indent-relative indent-according-to-mode newline-and-indent
    indent-region untabify tabify upcase-word downcase-word capitalize-word`,
  ),
  library(
    "lisp",
    () => moving,
    `beginning-of-buffer end-of-buffer goto-line count-words forward-symbol forward-whitespace
    forward-paragraph backward-paragraph down-list up-list backward-up-list beginning-of-defun
    end-of-defun check-parens internal--atomically replace-buffer-contents replace-region-contents
    remove-overlays forward-same-syntax`,
    "with-restriction without-restriction combine-after-change-calls atomic-change-group",
  ),
  library(
    "replace",
    () => replacing,
    `how-many count-matches flush-lines keep-lines delete-matching-lines delete-non-matching-lines
    replace-regexp-in-region replace-string-in-region base64-encode-region base64url-encode-region
    base64-decode-region buffer-hash replace-regexp replace-string isearch-no-upper-case-p perform-replace`,
  ),
  {
    ...library(
      "sort",
      () => sorting,
      `sort-lines sort-fields sort-numeric-fields reverse-region delete-duplicate-lines`,
    ),
    isFallback: true,
  },
  library(
    "transposing",
    () => transposing,
    `transpose-chars transpose-words transpose-sexps transpose-lines`,
  ),
  library(
    "rectangles",
    () => rectangles,
    `next-line previous-line extract-rectangle delete-extract-rectangle delete-rectangle insert-rectangle`,
  ),
  library("lisp-indent", () => lispIndent, `lisp-indent-line indent-sexp pp-buffer`),
  library(
    "subr",
    () => copying,
    `buffer-end append-to-buffer copy-to-buffer make-translation-table translate-region current-word
    sentence-end add-to-invisibility-spec remove-from-invisibility-spec invisible-p text-char-description
    subregexp-context-p get-byte indent-next-tab-stop transient-mark-mode insert-into-buffer
    insert-buffer prepend-to-buffer`,
    "combine-change-calls with-output-to-temp-buffer",
  ),
  library("fill", () => filling, `fill-region-as-paragraph fill-region fill-paragraph`),
  library(
    "text-property-search",
    () => propertySearch,
    `text-property-search-forward text-property-search-backward`,
  ),
  library(
    "syntax",
    () => syntaxRules,
    `internal--apply-syntax-rules syntax-propertize-wholelines syntax-propertize-multiline`,
    "syntax-propertize-rules",
  ),
  library(
    "window",
    () => buffers,
    `switch-to-buffer pop-to-buffer get-file-buffer self-insert-command undo-boundary buffer-enable-undo
    buffer-disable-undo kill-current-buffer read-only-mode keyboard-quit other-buffer buffer-base-buffer`,
  ),
  // Not `thingatpt', so that Emacs's own file, which knows more things, can be loaded over this.
  library(
    "things-at-point",
    () => things,
    `forward-sentence backward-sentence forward-thing bounds-of-thing-at-point thing-at-point
    symbol-at-point sexp-at-point number-at-point word-at-point`,
  ),
];

const text = (value: string) => () => new LispString(value);

export const commandVariables: readonly Definition[] = [
  defvar("transient-mark-mode", null, "Non-nil lets the region be active or not."),
  defvar("deactivate-mark", null, "Programs may set this. With no command loop, it has no effect."),
  defvar("kill-ring", null, "The texts that were killed, the latest first."),
  defvar("kill-ring-max", 60, "How many texts `kill-ring' keeps."),
  defvar("kill-ring-yank-pointer", null, "The tail of `kill-ring' that starts with the text to yank."),
  defvar("kill-whole-line", null, "Non-nil makes `kill-line' at the start of a line take the newline too."),
  defvar(
    "delete-trailing-lines",
    t,
    "Non-nil makes `delete-trailing-whitespace' delete the last empty lines.",
  ),
  defvar("indent-line-function", symbol("indent-relative"), "The function that indents point's line."),
  defvar("indent-region-function", null, "The function that indents between two positions, or nil."),
  defvar(
    "beginning-of-defun-function",
    null,
    "The function that does the work of `beginning-of-defun', or nil.",
  ),
  defvar(
    "end-of-defun-function",
    null,
    "The function that goes from the start of a definition to its end, or nil.",
  ),
  defvar(
    "paragraph-start",
    text("\f\\|[ \t]*$"),
    "Matches at a line that starts a paragraph or separates two.",
  ),
  defvar("paragraph-separate", text("[ \t\f]*$"), "Matches at a line that separates paragraphs."),
  defvar("page-delimiter", text("^\f"), "Matches at a line that separates pages."),
  defvar("sentence-end", null, "What the function `sentence-end' returns, if this is not nil."),
  defvar("sentence-end-double-space", t, "Non-nil means that one space does not end a sentence."),
  defvar("adaptive-fill-mode", t, "Non-nil lets filling guess a prefix from a paragraph's first lines."),
  defvar("sort-fold-case", null, "Non-nil makes `sort-lines' and `sort-fields' ignore case."),
  defvar(
    "search-upper-case",
    symbol("not-yanks"),
    "Non-nil makes case matter to `how-many' and its kin, given a capital.",
  ),
  defvar("comment-start", null, "The text that starts a comment in this buffer's language, or nil."),
  defvar("comment-end", text(""), "The text that ends a comment, unless a newline does."),
  defvar("comment-start-skip", null, "Matches the start of a comment, with the blanks after it."),
];
