import { arrayToList, Cons, intern, LispString, LispSymbol, listToArray, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defmacro,
  defun,
  defvar,
  form,
  type Lisp,
  reference,
} from "@xelisp/interpreter";
import { expandLoop, isCallTo, temporary } from "@xelisp/interpreter/library";
import { nameOf, propertyOf } from "../forms.js";

const remaining = defvar(
  "cl--loop-args",
  null,
  "The clauses that `cl-loop' has yet to parse, for a `cl-loop-for-handler'.",
);

/** The functions that the library's expansion calls, and that know more kinds of values here. */
const OWN_FUNCTIONS =
  /^(?:aref|elt|length|concat|vconcat|mapatoms|buffer-list|append|nconc|max|min|[-+<>]=?|1[-+])$/;

/** Rewrites a `for` clause that the library's `loop` lacks as one that it has. */
function rewriteDriver(lisp: Lisp, clauses: Value[], index: number): void {
  // In `and for`, the clause starts at the second word.
  if (nameOf(clauses[index]) === "and" && /^(?:for|as)$/.test(nameOf(clauses[index + 1]))) return;
  // Several clauses may ignore their values by the same name.
  if (nameOf(clauses[index + 1]) === "_" && clauses.indexOf(clauses[index + 1]) <= index)
    clauses[index + 1] = temporary("_");
  if (nameOf(clauses[index + 2]) === "each") clauses[index + 2] = intern("being");
  const handler = propertyOf(lisp, clauses[index + 2] ?? null, "cl-loop-for-handler");
  if (handler !== null) {
    const [, variable, , ...rest] = clauses.splice(index);
    const cell = lisp.cell(remaining.name);
    const unbind = cell.bind(arrayToList(rest));
    lisp.call(handler, variable);
    clauses.push(...listToArray(cell.get()));
    unbind();
    // What the handler leaves may need rewriting too.
    if (/^(?:for|as)$/.test(nameOf(clauses[index]))) rewriteDriver(lisp, clauses, index);
  } else if (nameOf(clauses[index + 2]) === "being") rewritePath(clauses, index + 2);
}

function rewritePath(clauses: Value[], start: number): void {
  const at = start + (/^(?:the|each)$/.test(nameOf(clauses[start + 1])) ? 2 : 1);
  if (/^intervals?$/.test(nameOf(clauses[at]))) rewriteIntervals(clauses, start, at + 1);
  else if (/^hash-(?:key|value)s?$/.test(nameOf(clauses[at]))) rewriteEntries(clauses, start, at);
}

/** The loop sees what its body does to the table. A clause that is malformed is left for the library to refuse. */
function rewriteEntries(clauses: Value[], start: number, at: number): void {
  const [path, preposition, table, using, phrase] = clauses.slice(at);
  if (!/^(?:in|of)$/.test(nameOf(preposition)) || table === undefined) return;
  const isKey = nameOf(path).startsWith("hash-key");
  const hasOther = nameOf(using) === "using";
  const [word, other = null] = hasOther && phrase instanceof Cons ? listToArray(phrase) : [];
  if (hasOther && !nameOf(word).startsWith(isKey ? "hash-value" : "hash-key")) return;
  const pattern = isKey ? new Cons(clauses[start - 1], other) : new Cons(other, clauses[start - 1]);
  const walk = [
    intern("in"),
    form("cl--first-entry", table),
    intern("by"),
    form("function", "cl--next-entry"),
  ];
  clauses.splice(start - 1, at - start + (hasOther ? 6 : 4), pattern, ...walk);
}

function rewriteIntervals(clauses: Value[], start: number, first: number): void {
  let end = first;
  const given: Record<string, Value> = { of: null, property: null, from: null, to: null };
  for (; /^(?:in|of|property|from|to)$/.test(nameOf(clauses[end])); end += 2)
    given[nameOf(clauses[end]).replace(/^in$/, "of")] = clauses[end + 1] ?? null;
  clauses.splice(start, end - start, intern("in"), form("cl--intervals", ...Object.values(given)));
}

function intervals(
  lisp: Lisp,
  object: Value,
  property: Value,
  from: number | undefined,
  to: number | undefined,
): Value {
  const isString = object instanceof LispString;
  const inBuffer = (name: string): Value =>
    lisp.evaluate(form("with-current-buffer", object ?? form("current-buffer"), form(name)))[0];
  const end = to ?? Number(isString ? lisp.call("length", object) : inBuffer("point-max"));
  const found: Value[] = [];
  for (let start = from ?? (isString ? 0 : Number(inBuffer("point-min"))); start < end; ) {
    const next =
      property === null
        ? lisp.call("next-property-change", start, object, end)
        : lisp.call("next-single-property-change", start, property, object, end);
    found.push(new Cons(start, next));
    start = Number(next);
  }
  return arrayToList(found);
}

/** Makes an expansion call GNU's functions. The forms that came in `clauses` are left alone. */
function withOwnFunctions(expansion: Value, clauses: readonly Value[]): Value {
  const seen = new Set(clauses);
  const waiting = [expansion];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (!(next instanceof Cons) || seen.has(next)) continue;
    seen.add(next);
    const { car } = next;
    if (car instanceof LispSymbol && OWN_FUNCTIONS.test(car.name) && car === reference(car.name))
      next.car = intern(car.name);
    waiting.push(car, next.cdr);
  }
  return expansion;
}

/** As in Common Lisp, `finally (return X)` gives X, although Emacs has no `return`. */
function withFinalReturn(clauses: readonly Value[]): Value[] {
  const follows = (index: number, word: string): boolean => clauses[index - 1] === intern(word);
  return clauses.flatMap((clause, index) => {
    const isFinal = follows(index, "finally") && isCallTo(clause, "return");
    return isFinal ? [clause.car, listToArray(clause)[1] ?? null] : [clause];
  });
}

export const loop: readonly Definition[] = [
  remaining,
  defmacro(
    "cl-loop",
    [arg.lisp, arg.any("CLAUSES").rest],
    `Iterate as CLAUSES say, within a block called nil. Without any of these words, repeat them for ever.

  for VAR from|upfrom|downfrom X to|upto|downto|above|below Y by STEP
  for VAR in|in-ref|on LIST by FUNCTION     for VAR across|across-ref ARRAY     for VAR = FIRST then NEXT
  for VAR being the elements|hash-keys|hash-values|symbols|intervals|buffers of X using (WORD VAR)
  with VAR = X     repeat N     while X     until X     always X     never X     thereis X
  collect|append|nconc|concat|vconcat|count|sum|maximize|minimize X [into VAR]
  if|when|unless X CLAUSE [and CLAUSE]... [else CLAUSE [and CLAUSE]...] [end]
  do FORM...     return X     initially FORM...     finally FORM...     finally return X     named NAME`,
    (lisp, original) => {
      const clauses = withFinalReturn(original);
      const expansion = expandLoop(clauses, "together", (all, index) => rewriteDriver(lisp, all, index));
      return withOwnFunctions(expansion, clauses);
    },
  ),
  defun(
    "cl--intervals",
    [
      arg.lisp,
      arg.any("OBJECT"),
      arg.any("PROPERTY"),
      arg.fixnum("FROM").optional,
      arg.fixnum("TO").optional,
    ],
    "Return each stretch (START . END) of OBJECT, between FROM and TO, in which PROPERTY or all properties stay.",
    intervals,
  ),
];
