import { Cons, LispError, list, listLength, listToArray, symbol, t, type Value } from "@xelisp/data";
import type { SpecialFormDefinition } from "../../plugin/definitions.js";
import { reference } from "../../plugin/forms.js";
import { analyseBody } from "../bodies.js";
import { analyse, analyseAll, constant, sequence } from "../forms.js";
import { Hotspot } from "../hotspot.js";
import type { Node, Position } from "../tree.js";
import { defspecial } from "./define.js";

function isProper(clause: Value): boolean {
  try {
    listLength(clause);
    return true;
  } catch (error) {
    if (error instanceof LispError) return false;
    throw error;
  }
}

/** It is an error only if it is reached, and its test gives non-nil. */
function malformedClause(alternative: Node, clause: Value, at: Position): Node {
  if (!(clause instanceof Cons)) return analyse(list(reference("car"), list(symbol("quote"), clause)), at);
  return {
    kind: "if",
    test: analyse(clause.car, at),
    consequent: analyse(new Cons(reference("progn"), clause.cdr), at),
    alternative,
  };
}

function condClause(alternative: Node, clause: Value, at: Position): Node {
  if (!isProper(clause)) return malformedClause(alternative, clause, at);
  const [test = null, ...body] = listToArray(clause);
  if (body.length === 0) return { kind: "or", first: analyse(test, at), rest: alternative };
  if (test === t) return analyseBody(body, at);
  return { kind: "if", test: analyse(test, at), consequent: analyseBody(body, at), alternative };
}

function prog1([first, ...rest]: readonly Value[], at: Position): Node {
  return { kind: "prog1", first: analyse(first, at), rest: analyseBody(rest, at) };
}

export const controlForms: readonly SpecialFormDefinition[] = [
  defspecial("quote", "OBJECT", "Return OBJECT as it stands, without evaluating it.", ([object]) =>
    constant(object),
  ),
  defspecial(
    "progn",
    "&rest BODY",
    "Evaluate the forms of BODY in order, and return the last one's values.",
    (body, at) => analyseBody(body, at),
  ),
  defspecial(
    "prog1",
    "FIRST &rest BODY",
    "Evaluate FIRST and then BODY, and return the value of FIRST.",
    prog1,
  ),
  defspecial(
    "prog2",
    "FIRST SECOND &rest BODY",
    "Evaluate FIRST, SECOND and then BODY, and return the value of SECOND.",
    ([first, ...rest], at) => sequence([analyse(first, at), prog1(rest, at)]),
  ),
  defspecial(
    "if",
    "COND THEN &rest ELSE",
    "Evaluate THEN if COND gives non-nil, and the forms of ELSE otherwise.",
    ([test, consequent, ...alternative], at) => ({
      kind: "if",
      test: analyse(test, at),
      consequent: analyse(consequent, at),
      alternative: analyseBody(alternative, at),
    }),
  ),
  defspecial(
    "cond",
    "&rest CLAUSES",
    "Evaluate the BODY of the first clause (TEST BODY...) whose TEST gives non-nil. Without a BODY, return that value.",
    (clauses, at) =>
      clauses.reduceRight<Node>((rest, clause) => condClause(rest, clause, at), constant(null)),
  ),
  defspecial(
    "and",
    "&rest ARGS",
    "Evaluate ARGS until one gives nil. Return the last value, or t if there are no ARGS.",
    (args, at) =>
      args.length === 0
        ? constant(t)
        : analyseAll(args, at).reduceRight((consequent, test) => ({
            kind: "if",
            test,
            consequent,
            alternative: constant(null),
          })),
  ),
  defspecial(
    "or",
    "&rest ARGS",
    "Evaluate ARGS until one gives non-nil, and return that value or nil.",
    (args, at) =>
      args.length === 0
        ? constant(null)
        : analyseAll(args, at).reduceRight((rest, first) => ({ kind: "or", first, rest })),
  ),
  defspecial(
    "while",
    "TEST &rest BODY",
    "Evaluate BODY again and again for as long as TEST gives non-nil. Return nil.",
    ([test, ...body], at) => ({
      kind: "while",
      test: analyse(test, at),
      body: analyseBody(body, at),
      hotspot: new Hotspot(),
      site: at,
    }),
  ),
  defspecial("multiple-value-list", "FORM", "Return a list of all the values of FORM.", ([producer], at) => ({
    kind: "collect-values",
    producer: analyse(producer, at),
  })),
];
