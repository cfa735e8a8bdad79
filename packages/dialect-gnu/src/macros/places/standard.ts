import type { Value } from "@xelisp/data";
import { type Definition, form } from "@xelisp/interpreter";
import { defplace, defsetter, once } from "./place.js";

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
    "current-buffer": "set-buffer",
    "syntax-table": "set-syntax-table",
    point: "goto-char",
  }).map(([name, setter]) => defsetter(name, setter)),
  ...Object.entries({
    "default-toplevel-value": "set-default-toplevel-value",
    "default-file-modes": "set-default-file-modes",
    "documentation-property": "put",
    "file-modes": "set-file-modes",
    getenv: "setenv",
    "marker-position": "set-marker",
    "match-data": "set-match-data",
    "point-marker": "goto-char",
    "current-column": "move-to-column",
    "buffer-name": "rename-buffer",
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
  defsetter("gethash", ([key, table], value) => form("puthash", key, value, table)),
  defsetter("cl-get", ([name, property], value) => form("put", name, property, value)),
  defsetter("gv-deref", ([pair], value) => form("funcall", form("cdr", pair), value)),
  defsetter("elt", ([sequence, index], value) =>
    once(value, (known) =>
      form(
        "if",
        form("listp", sequence),
        form("setcar", form("nthcdr", index, sequence), known),
        form("aset", sequence, index, known),
      ),
    ),
  ),
  defsetter("buffer-local-value", ([name, buffer], value) =>
    once(value, (known) =>
      form("with-current-buffer", buffer, form("set", form("make-local-variable", name), known)),
    ),
  ),
  returning("cl-subseq", ([sequence, start, end = null], value) =>
    form("cl-replace", sequence, value, ":start1", start, ":end1", end),
  ),
  returning("buffer-modified-p", ([buffer = null], value) =>
    form(
      "with-current-buffer",
      form("or", buffer, form("current-buffer")),
      form("set-buffer-modified-p", value),
    ),
  ),
  returning("buffer-string", (_, value) => form("progn", form("erase-buffer"), form("insert", value))),
  returning("buffer-substring", ([start, end], value) =>
    form(
      "save-excursion",
      form("delete-region", start, end),
      form("goto-char", start),
      form("insert", value),
    ),
  ),
  returning("point-min", (_, value) => form("narrow-to-region", value, form("point-max"))),
  returning("point-max", (_, value) => form("narrow-to-region", form("point-min"), value)),
];
