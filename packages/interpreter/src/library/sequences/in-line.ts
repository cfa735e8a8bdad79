import type { Value } from "@xelisp/data";
import { changedUnderfoot } from "@xelisp/sequences/internal";
import { arg, type Definition, defun } from "../../plugin/index.js";
import { form, letStar, temporary } from "../forms.js";

// `mapcar` and `mapc` on one list, as loops: compiled code then calls the function directly, and can keep it in line.

export const cutShort: Definition = defun(
  "mapc--cut-short",
  [arg.any("LIST")],
  "Signal that LIST has become shorter while `mapc' was going through it.",
  (list) => {
    throw changedUnderfoot(list);
  },
);

/** The builtin looks a symbol's function up only once, so a symbol is left to it. */
export function onList(name: Value | string, callee: Value, list: Value, loop: Value): Value {
  return form(
    "if",
    form("and", form("listp", list), form("not", form("symbolp", callee))),
    loop,
    form(name, callee, list),
  );
}

export function mapcarInLine(callee: Value, list: Value, ...more: Value[]): Value | undefined {
  if (more.length > 0) return undefined;
  const [results, tail] = [temporary("results"), temporary("tail")];
  const turn = [
    form("setcar", tail, form("funcall", callee, form("car", tail))),
    form("setq", tail, form("cdr", tail)),
  ];
  const bindings = [
    [results, form("copy-sequence", list)],
    [tail, results],
  ] as const;
  return onList("mapcar", callee, list, letStar(bindings, [form("while", tail, ...turn), results]));
}

export function mapcInLine(callee: Value, list: Value, ...more: Value[]): Value | undefined {
  if (more.length > 0) return undefined;
  const [left, tail, item] = [temporary("left"), temporary("tail"), temporary("item")];
  const first = form("if", form("consp", tail), form("car", tail), form(cutShort.name, list));
  const turn = letStar(
    [[item, first]],
    [form("setq", tail, form("cdr", tail), left, form("1-", left)), form("funcall", callee, item)],
  );
  const bindings = [
    [left, form("length", list)],
    [tail, list],
  ] as const;
  return onList("mapc", callee, list, letStar(bindings, [form("while", form(">", left, 0), turn), list]));
}
