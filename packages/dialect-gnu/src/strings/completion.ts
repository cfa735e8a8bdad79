import {
  arrayToList,
  Cons,
  isList,
  isSymbol,
  LispString,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp, matching } from "@xelisp/interpreter";
import {
  allCompletions,
  type Candidate,
  type CompletionOptions,
  candidatesOf,
  isCallTo,
  isCompletion,
  tryCompletion,
} from "@xelisp/interpreter/library";
import type { BuiltInLibrary } from "../part.js";
import { nameText, toLispString } from "./characters.js";
import source from "./completion-tables.el?raw";

const ignoreCase = defvar(
  "completion-ignore-case",
  null,
  "Non-nil makes `try-completion' and its kin ignore case.",
);
const regexpList = defvar("completion-regexp-list", null, "Regexps that every completion must match.");

function keyOf(entry: Value): Value {
  return entry instanceof Cons ? entry.car : entry;
}

/** Undefined for a function. An entry that has no name is passed over. */
function entriesOf(lisp: Lisp, collection: Value): Candidate[] | undefined {
  if (!isList(collection)) return candidatesOf(lisp, collection);
  if (isCallTo(collection, "lambda") || isCallTo(collection, "closure")) return undefined;
  return listToArray(collection)
    .filter((entry) => keyOf(entry) instanceof LispString || isSymbol(keyOf(entry)))
    .map((entry) => ({ name: nameText(keyOf(entry)), args: [entry] }));
}

/** A collection that is a function does the work itself, and is told which by `request`. */
function complete(
  lisp: Lisp,
  string: LispString,
  collection: Value,
  predicate: Value,
  request: Value,
  answer: (text: string, candidates: Candidate[], options: CompletionOptions) => Value,
): Value {
  const candidates = entriesOf(lisp, collection);
  if (candidates === undefined) return lisp.call(collection, string, predicate, request);
  const state = lisp.state(matching);
  const ignoresCase = lisp.cell(ignoreCase.name).get() !== null;
  const patterns = listToArray(lisp.cell(regexpList.name).get()).map((each) =>
    state.pattern(toLispString(each).text, ignoresCase),
  );
  const test = predicate === null ? undefined : lisp.function(predicate);
  const syntax = state.syntax();
  const accepts = ({ name, args }: Candidate): boolean =>
    patterns.every((pattern) => pattern.search(name, { syntax })) && test?.call(args) !== null;
  return answer(string.text, candidates, { ignoresCase, accepts });
}

const parameters = [
  arg.lisp,
  arg.string("STRING"),
  arg.any("COLLECTION"),
  arg.any("PREDICATE").optional,
] as const;

export const completion: readonly Definition[] = [
  ignoreCase,
  regexpList,
  defun(
    "all-completions",
    [...parameters, arg.boolean("HIDE-SPACES").optional],
    `Return the names in COLLECTION that start with STRING, and whose entries satisfy PREDICATE. COLLECTION is a list,
an alist, a hash table or an obarray, or a function that is called with STRING, PREDICATE and t. With HIDE-SPACES,
an empty STRING does not find names that start with a space.`,
    (lisp, string, collection, predicate = null, hidesSpaces) =>
      complete(lisp, string, collection, predicate, t, (prefix, candidates, options) => {
        const found: Value[] = [];
        // The collection's own strings are the answer, with their properties.
        function accepts(each: Candidate): boolean {
          if ((hidesSpaces && prefix === "" && each.name.startsWith(" ")) || !options.accepts(each))
            return false;
          const key = keyOf(each.args[0]);
          found.push(key instanceof LispString ? key : new LispString(each.name));
          return true;
        }
        allCompletions(prefix, candidates, { ...options, accepts });
        return arrayToList(found);
      }),
  ),
  defun(
    "try-completion",
    parameters,
    `Return the longest start that \`all-completions' have in common: nil if there are none, and t if STRING is the
only one. A function as COLLECTION gets nil for its third argument.`,
    (lisp, string, collection, predicate = null) =>
      complete(lisp, string, collection, predicate, null, (...args) => {
        const found = tryCompletion(...args);
        return typeof found === "string" ? new LispString(found) : found ? t : null;
      }),
  ),
  defun(
    "test-completion",
    parameters,
    "Return t if STRING is itself among `all-completions'. A function as COLLECTION gets `lambda' for its third argument.",
    (lisp, string, collection, predicate = null) =>
      complete(lisp, string, collection, predicate, symbol("lambda"), (...args) =>
        isCompletion(...args) ? t : null,
      ),
  ),
];

export const completionTables: BuiltInLibrary = {
  feature: "completion-tables",
  source: () => source,
  functions: [
    "complete-with-action",
    "completion-boundaries",
    "completion-table-dynamic",
    "completion-table-with-cache",
    "completion-table-case-fold",
    "completion-table-in-turn",
    "completion-table-merge",
  ],
};
