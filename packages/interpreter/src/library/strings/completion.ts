import {
  arrayToList,
  Cons,
  HashTable,
  isList,
  isSymbol,
  LispString,
  listToArray,
  symbol,
  symbolName,
  t,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defun, defvar, type Lisp } from "../../plugin/index.js";
import { designatedText } from "../arguments.js";
import { isCallTo } from "../forms.js";
import { matching } from "../regexps/matching.js";
import { obarrays } from "../symbols/obarrays.js";
import {
  allCompletions,
  type Candidate,
  type CompletionOptions,
  isCompletion,
  tryCompletion,
} from "./algorithms/completion.js";

const ignoreCase = defvar(
  "completion-ignore-case",
  null,
  "Non-nil makes `try-completion' and its kin ignore case.",
);
const regexpList = defvar("completion-regexp-list", null, "Regexps that every completion must match.");

/** The entries of a list, an alist, a hash table or an obarray. Undefined for anything else. */
export function candidatesOf(lisp: Lisp, collection: Value): Candidate[] | undefined {
  if (collection instanceof HashTable) {
    return [...collection]
      .filter(([key]) => key instanceof LispString || isSymbol(key))
      .map((args) => ({ name: designatedText(args[0]), args }));
  }
  if (Array.isArray(collection)) {
    const symbols = lisp.state(obarrays)(collection).symbols();
    return symbols.map((each) => ({ name: symbolName(each), args: [each] }));
  }
  if (!isList(collection) || isCallTo(collection, "lambda")) return undefined;
  return listToArray(collection).map((entry) => ({
    name: designatedText(entry instanceof Cons ? entry.car : entry),
    args: [entry],
  }));
}

/** A COLLECTION that is a function does the work itself, and is told which by `request`. */
function completer(
  name: string,
  doc: string,
  request: Value,
  answer: (text: string, candidates: Candidate[], options: CompletionOptions) => Value,
): Definition {
  return defun(
    name,
    [
      arg.lisp,
      matching,
      ignoreCase,
      regexpList,
      arg.string("STRING"),
      arg.any("COLLECTION"),
      arg.any("PREDICATE").optional,
    ],
    doc,
    (lisp, state, isLoose, regexps, string, collection, predicate = null) => {
      const candidates = candidatesOf(lisp, collection);
      if (candidates === undefined) return lisp.call(collection, string, predicate, request);
      const ignoresCase = isLoose !== null;
      const patterns = listToArray(regexps).map((each) => state.pattern(designatedText(each), ignoresCase));
      const test = predicate === null ? undefined : lisp.function(predicate);
      const syntax = state.syntax();
      const accepts = (each: Candidate): boolean =>
        patterns.every((pattern) => pattern.search(each.name, { syntax })) && test?.call(each.args) !== null;
      return answer(string.text, candidates, { ignoresCase, accepts });
    },
  );
}

export const completion: readonly Definition[] = [
  ignoreCase,
  regexpList,
  completer(
    "all-completions",
    `Return the names in COLLECTION that start with STRING, and whose entries satisfy PREDICATE. COLLECTION is a list,
an alist, a hash table or an obarray, or a function that is called with STRING, PREDICATE and t. PREDICATE gets a
hash table's key and value. An empty STRING does not find names that start with a space.`,
    t,
    (prefix, candidates, options) => {
      const shown = prefix === "" ? candidates.filter(({ name }) => !name.startsWith(" ")) : candidates;
      return arrayToList(allCompletions(prefix, shown, options).map((name) => new LispString(name)));
    },
  ),
  completer(
    "try-completion",
    `Return the longest start that \`all-completions' have in common: nil if there are none, and t if STRING is the
only one. A function as COLLECTION gets nil for its third argument.`,
    null,
    (...args) => {
      const found = tryCompletion(...args);
      return typeof found === "string" ? new LispString(found) : found ? t : null;
    },
  ),
  completer(
    "test-completion",
    "Return t if STRING is itself among `all-completions'. A function as COLLECTION gets `lambda' for its third argument.",
    symbol("lambda"),
    (...args) => (isCompletion(...args) ? t : null),
  ),
];
