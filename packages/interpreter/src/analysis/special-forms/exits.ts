import { Cons, isSymbol, LispError, listToArray, symbol, type Value } from "@xelisp/data";
import type { Definition } from "../../plugin/definitions.js";
import { LexicalName } from "../../runtime/environment.js";
import { analyseBody } from "../bodies.js";
import { analyse } from "../forms.js";
import type { Scope } from "../scope.js";
import type { ConditionCase, Form } from "../tree.js";
import { checkSymbol, defspecial } from "./define.js";

function analyseClause(clause: Value, at: Form, scope: Scope): ConditionCase["clauses"][number] {
  if (!(clause instanceof Cons && (isSymbol(clause.car) || clause.car instanceof Cons))) {
    throw new LispError("invalid-argument", ["A handler must start with its conditions", clause]);
  }
  const conditions = clause.car instanceof Cons ? listToArray(clause.car) : [clause.car];
  return { conditions, body: analyseBody(listToArray(clause.cdr), at, scope) };
}

export const exitForms: readonly Definition[] = [
  defspecial(
    "catch",
    "TAG &rest BODY",
    "Evaluate BODY. A `throw' to the value of TAG while it runs ends it, with the value thrown.",
    ([tag, ...body], at) => ({ kind: "catch", tag: analyse(tag, at), body: analyseBody(body, at), site: at }),
  ),
  defspecial(
    "block",
    "NAME &rest BODY",
    "Evaluate BODY. A `return-from' NAME that is written inside it ends it.",
    ([label, ...body], at) => {
      const name = new LexicalName(checkSymbol(label), "block");
      return {
        kind: "block",
        name,
        body: analyseBody(body, at, at.scope.with("block", name.symbol, name)),
        site: at,
      };
    },
  ),
  defspecial(
    "return-from",
    "NAME &optional RESULT",
    "End the `block' called NAME around this form, with the values of RESULT.",
    ([label, result = null], at) => {
      const name = at.scope.find("block", checkSymbol(label));
      if (name === undefined) throw new LispError("no-catch", [label, result]);
      return { kind: "return-from", name, value: analyse(result, at), site: at };
    },
  ),
  defspecial(
    "unwind-protect",
    "BODYFORM &rest UNWINDFORMS",
    "Evaluate BODYFORM and return its values. UNWINDFORMS run after it, even if an error or a `throw' ends it.",
    ([body, ...cleanup], at) => ({
      kind: "unwind-protect",
      body: analyse(body, at),
      cleanup: analyseBody(cleanup, at),
      site: at,
    }),
  ),
  defspecial(
    "condition-case",
    "VAR BODYFORM &rest HANDLERS",
    "Evaluate BODYFORM. If it signals an error, evaluate the first handler (CONDITIONS BODY...) that names one of the error's conditions, with VAR bound to (ERROR-SYMBOL . DATA). Otherwise a handler (:success BODY...) gets its value in VAR.",
    ([name, body, ...handlers], at) => {
      const variable = name === null ? undefined : at.scope.declare(name);
      const scope = at.scope.withVariables(variable === undefined ? [] : [variable]);
      const all = handlers
        .filter((clause) => clause !== null)
        .map((clause) => analyseClause(clause, at, scope));
      const success = all.find(({ conditions }) => conditions[0] === symbol(":success"));
      const clauses = all.filter((clause) => clause !== success);
      return {
        kind: "condition-case",
        body: analyse(body, at),
        variable,
        clauses,
        success: success?.body,
        site: at,
      };
    },
  ),
];
