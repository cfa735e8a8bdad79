import { arrayToList, Cons, isList, LispError, listToArray, symbol, t, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defmacro } from "@xelisp/interpreter";
import { expandLoop, form, formOf, temporary } from "@xelisp/interpreter/library";

const body = arg.any("BODY").rest;

function hashTableIterator(spec: Value, forms: readonly Value[]): Value {
  const [name, table] = listToArray(spec);
  if (table === undefined) throw new LispError("program-error", ["Expected a name and a table", spec]);
  const entries = temporary("entries");
  const next = form("and", entries, form("values", "t", form("pop", entries), form("pop", entries)));
  return form(
    "let",
    form(form(entries, form("cl--hash-table-plist", table))),
    formOf(["lexical-flet", form(form(name, null, next)), ...forms]),
  );
}

/** A key that comes again can never be reached, which XEmacs calls an error and Common Lisp does not. */
function dispatcher(name: string, doc: string): Definition {
  return defmacro(name, [arg.any("KEY-FORM"), arg.cons("CLAUSES").rest], doc, (subject, clauses) => {
    const seen = new Set<Value>();
    const isNew = (key: Value): boolean => !seen.has(key) && Boolean(seen.add(key));
    const distinct = clauses.map(({ car: keys, cdr: forms }) => {
      if (name === "case" && (keys === t || keys === symbol("otherwise"))) return new Cons(keys, forms);
      return new Cons(arrayToList((isList(keys) ? listToArray(keys) : [keys]).filter(isNew)), forms);
    });
    return formOf([name, subject, ...distinct]);
  });
}

export const control: readonly Definition[] = [
  defmacro(
    "if",
    [arg.any("TEST"), arg.any("THEN"), arg.any("ELSE").optional],
    "Evaluate THEN if TEST gives non-nil, and ELSE otherwise.",
    (test, consequent, alternative = null) => form("if", test, consequent, alternative),
  ),
  defmacro(
    "loop",
    [arg.any("CLAUSES").rest],
    `Iterate as CLAUSES say, within a block called nil. Without any of these words, repeat them for ever.

  for VAR from|downfrom X to|downto|above|below Y by STEP     for VAR in|on LIST by FUNCTION
  for VAR across VECTOR     for VAR = FIRST then NEXT     for VAR being the hash-keys|hash-values of TABLE
  with VAR = X     repeat N     while X     until X     always X     never X     thereis X
  collect|append|nconc|count|sum|maximize|minimize X [into VAR]
  if|when|unless X CLAUSE [and CLAUSE]... [else CLAUSE [and CLAUSE]...] [end]
  do FORM...     return X     initially FORM...     finally FORM...     named NAME

Each variable steps just before its own test, and those that \`and' joins step together.`,
    (clauses) => expandLoop(clauses, "in turn"),
  ),
  dispatcher(
    "case",
    "Evaluate the first clause (KEYS BODY...) that has a key `eql' to the value of KEY-FORM.\nKEYS is a list or one key, and is not evaluated. A last clause for t or `otherwise' always applies.",
  ),
  dispatcher("ecase", "Like `case', but signal a `type-error' if no clause applies."),
  defalias("ccase", "ecase"),
  defalias("ctypecase", "etypecase"),
  defmacro(
    "with-hash-table-iterator",
    [arg.cons("SPEC"), body],
    "With SPEC (NAME TABLE), evaluate BODY, in which (NAME) gives t, the next key and its value, or at last nil.",
    hashTableIterator,
  ),
];
