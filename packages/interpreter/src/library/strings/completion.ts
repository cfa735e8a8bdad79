import { arrayToList, Cons, LispString, listToArray, t, type Value } from "@xelisp/data";
import { foldCase } from "@xelisp/data/internal";
import { mismatch } from "@xelisp/sequences";
import { arg, type Definition, defun, defvar } from "../../plugin/index.js";
import type { Predicate } from "../arguments.js";
import { designatedText } from "../arguments.js";

const ignoresCase = defvar(
  "completion-ignore-case",
  null,
  "Non-nil makes `try-completion' and `all-completions' ignore case.",
);

function completions(
  isLoose: Value,
  prefix: string,
  collection: Value[],
  accepts: Predicate = () => true,
): string[] {
  const fold = isLoose === null ? String : foldCase;
  const nameOf = (entry: Value): string => designatedText(entry instanceof Cons ? entry.car : entry);
  return collection
    .filter((entry) => fold(nameOf(entry)).startsWith(fold(prefix)) && accepts(entry))
    .map(nameOf);
}

const parameters = [
  ignoresCase,
  arg.text("STRING"),
  arg.converted(listToArray)("COLLECTION"),
  arg.predicate("PREDICATE").optional,
] as const;

export const completion: readonly Definition[] = [
  ignoresCase,
  defun(
    "all-completions",
    parameters,
    "Return the names that start with STRING, of the entries of the alist or list COLLECTION that satisfy PREDICATE.",
    (...args) => arrayToList(completions(...args).map((name) => new LispString(name))),
  ),
  defun(
    "try-completion",
    parameters,
    "Return the longest start that `all-completions' have in common: nil if there are none, and t if STRING is the only one.",
    (isLoose, prefix, collection, accepts) => {
      const names = completions(isLoose, prefix, collection, accepts);
      if (names.every((name) => name === prefix)) return names.length === 0 ? null : t;
      const [first, ...others] = names.map(
        (name) => new LispString(isLoose === null ? name : foldCase(name)),
      );
      const shared = others.reduce(
        (least, other) => Math.min(least, mismatch(first, other) ?? least),
        first.length,
      );
      return new LispString(new LispString(names[0]).slice(0, shared));
    },
  ),
];
