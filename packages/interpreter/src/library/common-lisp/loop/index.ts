import { HashTable, ListBuilder } from "@xelisp/data";
import { arg, type Definition, defmacro, defun } from "../../../plugin/index.js";
import { form } from "../../forms.js";
import { expandLoop } from "./clauses.js";
import { ROUNDS_BLOCK } from "./plan.js";

const clauses = [arg.any("CLAUSES").rest] as const;

export const loops: readonly Definition[] = [
  defmacro(
    "loop",
    clauses,
    `Iterate as CLAUSES say, within a \`block' called nil. Without any of these words, repeat them for ever.

  for VAR from|upfrom|downfrom X to|upto|downto|above|below Y by STEP
  for VAR in|in-ref|on LIST by FUNCTION     for VAR across|across-ref ARRAY
  for VAR = FIRST then NEXT                 for VAR being the symbols [of OBARRAY]
  for VAR being the elements of|of-ref SEQUENCE using (index VAR)
  for VAR being the hash-keys|hash-values of TABLE using (hash-values|hash-keys VAR)
  with VAR = X     repeat N     while X     until X     always X     never X     thereis X
  collect|append|nconc|concat|vconcat|bvconcat|count|sum|maximize|minimize X [into VAR]
  if|when|unless X CLAUSE [and CLAUSE]... [else CLAUSE [and CLAUSE]...] [end]
  do FORM...     return X     initially FORM...     finally FORM...     finally return X     named NAME

A VAR may be a list to destructure. \`and' joins \`for' or \`with' clauses that work in parallel.
Within a conditional clause, \`it' is the value of the test.`,
    (items) => expandLoop(items, "together"),
  ),
  defmacro(
    "cl--loop-in-turn",
    clauses,
    "Like `loop', but each variable steps just before its own test, as the Common Lisp standard has it.",
    (items) => expandLoop(items, "in turn"),
  ),
  defmacro(
    "loop-finish",
    [],
    "End the innermost `loop' as if it had run out: `finally' clauses still run.",
    () => form("return-from", ROUNDS_BLOCK),
  ),
  defun(
    "cl--hash-table-plist",
    [arg.checked("hash-table-p", (value) => value instanceof HashTable)("HASH-TABLE")],
    "Return a list of the keys of HASH-TABLE, each followed by its value.",
    (table) => {
      const plist = new ListBuilder();
      for (const [key, value] of table.entries()) {
        plist.add(key);
        plist.add(value);
      }
      return plist.finish();
    },
  ),
];
