import { Cons, LispError, type LispSymbol, listToArray, symbol, type Value } from "@xelisp/data";
import type { SpecialFormDefinition } from "../../plugin/definitions.js";
import { Closure } from "../../runtime/closure.js";
import { LexicalName } from "../../runtime/environment.js";
import { isTagged } from "../../runtime/operators.js";
import { analyseBody } from "../bodies.js";
import { constant, sequence } from "../forms.js";
import { Lambda } from "../lambda.js";
import type { Scope } from "../scope.js";
import type { Form, Node } from "../tree.js";
import { type Analysis, checkSymbol, defspecial, malformed } from "./define.js";

function analyseFunction(designator: Value, at: Form): Node {
  const { scope } = at;
  if (isTagged(designator, "lambda")) {
    if (scope.isEmpty && !scope.isLexical) return constant(designator);
    const asList = !scope.isLexical && !scope.hasLexicalValues;
    return { kind: "closure", lambda: new Lambda(designator, at), asList };
  }
  const local = scope.find("function", designator);
  if (local === undefined) return constant(designator);
  if (local instanceof LexicalName) return { kind: "reference", variable: local, site: at };
  throw new LispError("invalid-function", [designator]);
}

function parseDefinitions(definitions: Value): { name: LispSymbol | null; form: Cons }[] {
  return listToArray(definitions).map((definition) => {
    if (!(definition instanceof Cons)) throw malformed("A local definition must be a list", definition);
    return { name: checkSymbol(definition.car), form: new Cons(symbol("lambda"), definition.cdr) };
  });
}

function localFunctions(recursive: boolean): Analysis {
  return ([definitions, ...forms], at) => {
    const parsed = parseDefinitions(definitions);
    const variables = parsed.map(({ name }) => new LexicalName(name, "function"));
    const scope = variables.reduce((outer, name) => outer.with("function", name.symbol, name), at.scope);
    const closures = parsed.map(({ name, form }, index): Node => {
      const lambda = new Lambda(form, at, recursive ? scope : at.scope);
      lambda.body.name = name ?? undefined;
      variables[index].template = lambda;
      return { kind: "closure", lambda, asList: false };
    });
    const body = analyseBody(forms, at, scope);
    if (!recursive) return { kind: "let", variables, values: closures, body, site: at };
    const assignments = closures.map(
      (value, index): Node => ({ kind: "assignment", variable: variables[index], value, site: at }),
    );
    return {
      kind: "let",
      variables,
      values: variables.map(() => constant(null)),
      body: sequence([...assignments, body]),
      site: at,
    };
  };
}

function withLocalMacros(definitions: Value, at: Form): Scope {
  // Each macro's body can use those before it.
  return parseDefinitions(definitions).reduce(
    (scope, { name, form }) =>
      scope.with("function", name, new Closure(new Lambda(form, at, scope.macrosOnly()), undefined)),
    at.scope,
  );
}

export const functionForms: readonly SpecialFormDefinition[] = [
  defspecial(
    "function",
    "SYMBOL-OR-LAMBDA",
    "Return the function that SYMBOL-OR-LAMBDA names or spells out. A lambda keeps the lexical variables around it.",
    ([designator], at) => analyseFunction(designator, at),
  ),
  defspecial(
    "primitive-labels",
    "BINDINGS &rest BODY",
    "Like `labels', for simple lambda lists and with no blocks.",
    localFunctions(true),
  ),
  defspecial(
    "primitive-flet",
    "BINDINGS &rest BODY",
    "Like `lexical-flet', for simple lambda lists and with no blocks.",
    localFunctions(false),
  ),
  defspecial(
    "primitive-macrolet",
    "MACROS &rest BODY",
    "Like `macrolet', for simple lambda lists and with no blocks.",
    ([definitions, ...body], at) => analyseBody(body, at, withLocalMacros(definitions, at)),
  ),
];
