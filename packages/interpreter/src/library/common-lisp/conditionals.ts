import { arrayToList, Cons, eql, isList, isNumber, listToArray, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defun, type Lisp } from "../../plugin/index.js";
import { evaluateOnce, form, formOf, isNamed, misuse, quote } from "../forms.js";
import { printing } from "../printing/printing.js";
import { typeTest } from "./types/specifiers.js";

/** What tells the clauses of one kind of dispatch apart. */
interface Selector {
  /** The keys or types that the head of a clause names. */
  alternatives(head: Value): Value[];
  test(lisp: Lisp, subject: Value, alternative: Value): Value;
}

const byKey: Selector = {
  alternatives: (head) => (isList(head) ? listToArray(head) : [head]),
  test: (_, subject, key) =>
    form(isNumber(key) && typeof key !== "number" ? "eql" : "eq", subject, quote(key)),
};

const byType: Selector = { alternatives: (head) => [head], test: typeTest };

function isDefault(head: Value): boolean {
  return isNamed(head, "t") || isNamed(head, "otherwise");
}

function dispatcher(name: string, selector: Selector, exhaustive: boolean, doc: string): Definition {
  return defmacro(name, [arg.lisp, arg.any("EXPR"), arg.cons("CLAUSES").rest], doc, (lisp, value, clauses) =>
    evaluateOnce(value, (subject) => {
      const seen: Value[] = [];
      const testOf = (head: Value): Value => {
        const tests = selector.alternatives(head).map((alternative) => {
          if (selector === byKey && seen.some((other) => eql(other, alternative))) {
            throw misuse("Duplicate key in case", alternative);
          }
          seen.push(alternative);
          return selector.test(lisp, subject, alternative);
        });
        return tests.length === 1 ? tests[0] : formOf(["or", ...tests]);
      };
      const branches: Value[] = clauses.map(({ car: head, cdr: body }, index) => {
        if (!isDefault(head)) return new Cons(testOf(head), body ?? form(null));
        if (selector === byKey && index < clauses.length - 1)
          throw misuse("Only the last clause can be the default", head);
        return form("t", formOf(["progn", ...listToArray(body)]));
      });
      if (exhaustive) {
        branches.push(
          form("t", form("cl--no-clause", form("quote", name), subject, quote(arrayToList(seen)))),
        );
      }
      return formOf(["cond", ...branches]);
    }),
  );
}

export const conditionals: readonly Definition[] = [
  defun(
    "cl--no-clause",
    [printing, arg.any("NAME"), arg.any("VALUE"), arg.any("CHOICES")],
    "Signal that the form NAME has no clause for VALUE, but only for CHOICES.",
    (printer, name, value, choices) => {
      throw misuse(`${printer.text(name)} failed: ${printer.text(value)}, ${printer.text(choices)}`);
    },
  ),
  dispatcher(
    "case",
    byKey,
    false,
    "Evaluate the body of the first clause (KEYS BODY...) that has a key `eql' to the value of EXPR.\n" +
      "KEYS is a list or a single key, and is not evaluated. A last clause for t or `otherwise' always applies.",
  ),
  dispatcher("ecase", byKey, true, "Like `case', but signal an error if no clause applies."),
  dispatcher(
    "typecase",
    byType,
    false,
    "Evaluate the body of the first clause (TYPE BODY...) whose type the value of EXPR has. See `typep'.",
  ),
  dispatcher("etypecase", byType, true, "Like `typecase', but signal an error if no clause applies."),
];
