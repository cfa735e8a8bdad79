import { Cons, LispError, type LispSymbol, list, listToArray, symbol, type Value } from "@xelisp/data";
import { defun, type SpecialFormDefinition } from "../../plugin/definitions.js";
import { reference } from "../../plugin/forms.js";
import { arg } from "../../plugin/parameters.js";
import { Subr } from "../../runtime/subr.js";
import { analyseBody } from "../bodies.js";
import { Declarations } from "../declarations.js";
import { analyse, call, constant, sequence } from "../forms.js";
import type { Scope } from "../scope.js";
import type { Form, Let, Node } from "../tree.js";
import { type Analysis, checkSymbol, defspecial, malformed } from "./define.js";

function parseBinding(binding: Value): [name: Value, value: Value] {
  if (!(binding instanceof Cons)) return [binding, null];
  const [name, value = null, ...extra] = listToArray(binding);
  if (extra.length > 0) throw malformed("A binding takes one value form", binding);
  return [name, value];
}

/** `let` binds its variables as one group, and `let*` in groups of one. */
function binder(order: "parallel" | "sequential", binding?: "lexical"): Analysis {
  return ([bindings, ...body], at) => {
    const pairs = listToArray(bindings).map(parseBinding);
    const declarations = new Declarations(body);
    let scope = at.scope;
    const groups = (order === "parallel" ? [pairs] : pairs.map((pair) => [pair])).map((group) => {
      const values = group.map(([, value]) => analyse(value, at, scope));
      const variables = group.map(([name]) => declarations.declare(name, scope, binding));
      scope = scope.withVariables(variables);
      return { variables, values };
    });
    return groups.reduceRight(
      (inner, { variables, values }): Let => ({ kind: "let", variables, values, body: inner, site: at }),
      analyseBody(body, at, declarations.apply(scope)),
    );
  };
}

function assign(name: Value, value: Value, at: Form): Node {
  const variable = at.scope.find("variable", name) ?? at.scope.world.symbols.cell(checkSymbol(name));
  if ("expansion" in variable) return analyse(list(reference("setf"), variable.expansion, value), at);
  return { kind: "assignment", variable, value: analyse(value, at), site: at };
}

const declareVariable = defun(
  "defvar",
  [arg.lisp, arg.symbol("SYMBOL"), arg.any("DOCSTRING")],
  "Make SYMBOL special, and return whether it has a default value.",
  (lisp, name, doc) => {
    const cell = lisp.cell(name);
    cell.declareSpecial();
    if (doc !== null) cell.setProperty("variable-documentation", doc);
    return cell.defaultValue === undefined ? null : symbol("t");
  },
);

/** In a body, `analyseBody` has done the work. At top level it holds for the rest of the text, once it is evaluated. */
function declareLocally(name: LispSymbol | null, at: Form): Node {
  const { body, hasLexicalValues, isLexical, topLevel, world } = at.scope;
  if (body.isFunction || hasLexicalValues || !isLexical) return constant(name);
  const declare = defun("defvar", [arg.cells], "Make a variable special for the rest of the text.", () => {
    topLevel.declareSpecial(name);
    return name;
  });
  return call(new Subr(declare, world), [], at);
}

function variableDefiner(initialize: "if void" | "always"): Analysis {
  return ([name, value, doc = null], at) => {
    if (value === undefined) return declareLocally(checkSymbol(name), at);
    const declare = call(new Subr(declareVariable, at.scope.world), [constant(name), constant(doc)], at);
    const set = analyse(list(reference("set-default"), list(symbol("quote"), name), value), at);
    const steps: Node[] =
      initialize === "always"
        ? [declare, set]
        : [{ kind: "if", test: declare, consequent: constant(null), alternative: set }];
    return sequence([...steps, constant(name)]);
  };
}

function withSymbolMacro(scope: Scope, binding: Value): Scope {
  const [name, expansion] = parseBinding(binding);
  return scope.with("variable", checkSymbol(name), { expansion });
}

export const variableForms: readonly SpecialFormDefinition[] = [
  defspecial(
    "let",
    "VARLIST &rest BODY",
    "Evaluate BODY with the variables of VARLIST bound. Each is SYMBOL or (SYMBOL VALUE); all VALUEs are evaluated first.",
    binder("parallel"),
  ),
  defspecial(
    "let*",
    "VARLIST &rest BODY",
    "Like `let', but each variable is bound before the next VALUE is evaluated.",
    binder("sequential"),
  ),
  defspecial(
    "lexical-let",
    "BINDINGS &rest BODY",
    "Like `let', but only code written in BODY sees the variables, and functions made there keep them.",
    binder("parallel", "lexical"),
  ),
  defspecial(
    "lexical-let*",
    "BINDINGS &rest BODY",
    "Like `lexical-let', but each variable is bound before the next value is evaluated.",
    binder("sequential", "lexical"),
  ),
  defspecial(
    "setq",
    "&rest PAIRS",
    "For each SYMBOL and VALUE in turn, evaluate VALUE and set the variable SYMBOL to it. Return the last value.",
    (pairs, at) => {
      if (pairs.length % 2 !== 0)
        throw new LispError("wrong-number-of-arguments", [at.form.car, pairs.length]);
      return sequence(
        pairs.flatMap((name, index) => (index % 2 === 0 ? [assign(name, pairs[index + 1], at)] : [])),
      );
    },
  ),
  defspecial(
    "defvar",
    "SYMBOL &optional INITVALUE DOCSTRING",
    "Make SYMBOL a special variable, and set it to INITVALUE if it is void. Without INITVALUE, it is special only for the forms after this one in its scope.",
    variableDefiner("if void"),
  ),
  defspecial(
    "defconst",
    "SYMBOL &optional INITVALUE DOCSTRING",
    "Like `defvar', but set SYMBOL even if it has a value. Nothing stops it from being changed later.",
    variableDefiner("always"),
  ),
  defspecial(
    "defconst--with-value",
    "SYMBOL INITVALUE &optional DOCSTRING",
    "Make SYMBOL a special variable, and set it to INITVALUE. Nothing stops it from being changed later.",
    variableDefiner("always"),
  ),
  defspecial(
    "symbol-macrolet",
    "SYMBOL-MACROS &rest BODY",
    "Evaluate BODY with each (NAME EXPANSION) of SYMBOL-MACROS making the variable NAME stand for EXPANSION.",
    ([bindings, ...body], at) =>
      analyseBody(body, at, listToArray(bindings).reduce(withSymbolMacro, at.scope)),
  ),
];
