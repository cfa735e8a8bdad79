import { LispString, t } from "@xelisp/data";
import { defineState, form, type Lisp } from "@xelisp/interpreter";
import { type BuiltInLibrary, builtInLibraries } from "../../part.js";
import { EMACS_FILES } from "./autoloads.js";

/** Emacs starts with these provided. Those that are the editor's have here only what needs no editor. */
export const PRELOADED = `emacs xelisp backquote hashtable-print-readable widget custom mule env format base64 md5
  sha1 text-properties overlay window files macroexp cus-face faces loaddefs button nadvice cl-preloaded obarray abbrev
  simple help jka-cmpr-hook case-table composite cl-generic minibuffer frame font-core syntax font-lock jit-lock mouse
  select timer easymenu isearch menu-bar tab-bar page register prog-mode lisp-mode text-mode newcomment replace
  tabulated-list elisp-mode lisp-float-type vc-hooks uniquify electric paren eldoc tooltip`;

/** Libraries whose definitions are always there, so that to require one is only to provide it. */
const DECLARED = `cl-lib cl-macs cl-seq cl-extra cl-loaddefs gv pcase rx regexp-opt seq map subr-x inline let-alist
  json ucs-normalize ert easy-mmode derived pp bytecomp byte-run subr warnings`;

/** By feature, with what the parts contribute to each. */
export const libraries = defineState((lisp) => {
  const bare = `${PRELOADED} ${DECLARED}`.split(/\s+/);
  const all = new Map<string, BuiltInLibrary[]>(bare.map((feature) => [feature, []]));
  for (const library of lisp.facet(builtInLibraries))
    all.set(library.feature, [...(all.get(library.feature) ?? []), library]);
  return all;
});

export function declareAutoloads(lisp: Lisp): void {
  for (const { feature, functions = [], macros = [] } of [...EMACS_FILES, ...lisp.facet(builtInLibraries)]) {
    lisp.defineOnDemand(functions, () => form("autoload", new LispString(feature), null, null, null));
    lisp.defineOnDemand(macros, () => form("autoload", new LispString(feature), null, null, t));
  }
}
