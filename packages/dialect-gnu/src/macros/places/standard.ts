import type { Value } from "@xelisp/data";
import { type Definition, form } from "@xelisp/interpreter";
import { commonSetters } from "@xelisp/interpreter/library";
import { quoted } from "../../core/forms.js";
import { defplace, defsetter, once, phrasing } from "./place.js";

/** For a setter that does not return the value itself. */
function returning(name: string, setter: string | ((args: Value[], value: Value) => Value)): Definition {
  return defsetter(name, (args, value) =>
    once(value, (known) =>
      form("progn", typeof setter === "string" ? form(setter, ...args, known) : setter(args, known), known),
    ),
  );
}

/** A place that is another one, which `rewrite` makes from the arguments. */
function synonym(name: string, rewrite: (args: Value[]) => Value): Definition {
  return defplace(name, (args, use, site) => site.within(rewrite(args), use));
}

/** The paths of `caar` to `cddddr`, such as "ad". */
function paths(length: number): string[] {
  return length === 0 ? [""] : paths(length - 1).flatMap((path) => [`a${path}`, `d${path}`]);
}

const ORDINALS = [
  "first",
  "second",
  "third",
  "fourth",
  "fifth",
  "sixth",
  "seventh",
  "eighth",
  "ninth",
  "tenth",
];

export const standardPlaces: readonly Definition[] = [
  ...Object.entries(commonSetters(phrasing)).map(([name, { write }]) => defsetter(name, write)),
  ...Object.entries({
    car: "setcar",
    cdr: "setcdr",
    aref: "aset",
    "cl-svref": "aset",
    get: "put",
    "function-get": "function-put",
    "symbol-value": "set",
    "symbol-function": "fset",
    "symbol-plist": "setplist",
    "default-value": "set-default",
    "char-table-range": "set-char-table-range",
    "char-table-parent": "set-char-table-parent",
    "char-table-extra-slot": "set-char-table-extra-slot",
    "keymap-parent": "set-keymap-parent",
    "overlay-get": "overlay-put",
    "syntax-table": "set-syntax-table",
  }).map(([name, setter]) => defsetter(name, setter)),
  ...Object.entries({
    "default-toplevel-value": "set-default-toplevel-value",
    "default-file-modes": "set-default-file-modes",
    "documentation-property": "put",
    "current-local-map": "use-local-map",
    "process-get": "process-put",
  }).map(([name, setter]) => returning(name, setter)),
  ...[2, 3, 4]
    .flatMap(paths)
    .flatMap((path) =>
      (path.length > 2 ? ["", "cl-"] : [""]).map((prefix) =>
        synonym(`${prefix}c${path}r`, (args) => form(`c${path[0]}r`, form(`c${path.slice(1)}r`, ...args))),
      ),
    ),
  ...ORDINALS.map((name, index) => synonym(`cl-${name}`, (args) => form("nth", index, ...args))),
  synonym("cl-rest", (args) => form("cdr", ...args)),
  synonym("nth", (args) => form("car", form("nthcdr", ...args))),
  synonym("edebug-after", (args) => args[2] ?? null),
  defsetter("gv-deref", ([pair], value) => form("funcall", form("cdr", pair), value)),
  defsetter("buffer-local-value", ([name, buffer], value) =>
    once(value, (known) =>
      form("with-current-buffer", buffer, form("set", form("make-local-variable", name), known)),
    ),
  ),
  defsetter("buffer-file-name", ([buffer = null], value) =>
    form(
      "setf",
      form("buffer-local-value", quoted("buffer-file-name"), form("or", buffer, form("current-buffer"))),
      value,
    ),
  ),
  returning("overlay-start", ([overlay], value) =>
    form("move-overlay", overlay, value, form("overlay-end", overlay)),
  ),
  returning("overlay-end", ([overlay], value) =>
    form("move-overlay", overlay, form("overlay-start", overlay), value),
  ),
];
