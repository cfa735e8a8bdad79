import { arrayToList, Cons, type LispSymbol, listToArray, symbol, type Value } from "@xelisp/data";
import { form, type Lisp, reference } from "@xelisp/interpreter";
import { expandLambda, temporary } from "@xelisp/interpreter/library";
import { callback, closure, lambda, nameOf, progn, quote } from "../forms.js";
import { entryFor, withSymbolMacro } from "./environment.js";
import type { Walker } from "./walker.js";

/** For the expander of each local function in an environment, the variable that holds the function. */
const localFunctions = new WeakMap<Cons, LispSymbol>();

export interface Block {
  readonly name: Value;
  readonly tag: Value;
  isUsed: boolean;
}

/** The variable that holds the local function `name`, if there is one. */
export function localFunction(name: Value, environment: Value): LispSymbol | undefined {
  const expander = entryFor(name, environment)?.cdr;
  return expander instanceof Cons ? localFunctions.get(expander) : undefined;
}

/** What a special form that GNU lacks comes to in the forms that it has, fully expanded. */
export function lower(walker: Walker, name: string, operator: Value, args: readonly Value[]): Value {
  const [first = null, ...rest] = args;
  switch (name) {
    case "prog2":
      return walker.walk(form("progn", first, form("prog1", ...rest)));
    case "multiple-value-list":
      return walker.walk(form("list", first));
    case "block":
      return block(walker, first, rest);
    case "return-from":
      return returnFrom(walker, first, walker.walk(rest[0] ?? null));
    case "symbol-macrolet":
      return extended(walker, first, rest, (outer, [variable, expansion = null]) =>
        withSymbolMacro(outer, variable, expansion),
      );
    case "primitive-macrolet":
      return extended(walker, first, rest, (outer, [macro, parameters, ...body]) => {
        const expander = walker.walk(form("function", expandLambda(macro, parameters, body)));
        return new Cons(new Cons(macro, walker.lisp.evaluate(expander, { binding: "lexical" })[0]), outer);
      });
    case "primitive-flet":
    case "primitive-labels":
      return lowerFunctions(walker, listToArray(first), rest, name === "primitive-labels");
    default:
      return scope(walker, operator, args);
  }
}

function block(walker: Walker, name: Value, forms: readonly Value[]): Value {
  const { blocks } = walker;
  const open = {
    name,
    tag: quote(symbol(`--cl-block-${name === null ? "nil" : nameOf(name)}--`)),
    isUsed: false,
  };
  blocks.push(open);
  try {
    const body = forms.map((each) => walker.walk(each));
    return open.isUsed ? form("catch", open.tag, ...body) : progn(body);
  } finally {
    blocks.pop();
  }
}

function returnFrom(walker: Walker, name: Value, value: Value): Value {
  const open = walker.blocks.findLast((each) => each.name === name);
  // A block that is outside the walk is the evaluator's own, which no `throw` reaches.
  if (open === undefined) return form(reference("return-from"), name, value);
  open.isUsed = true;
  return form("throw", open.tag, value);
}

function extended(
  walker: Walker,
  definitions: Value,
  body: readonly Value[],
  add: (outer: Value, definition: Value[]) => Value,
): Value {
  const inner = listToArray(definitions).reduce(
    (outer: Value, each) => add(outer, listToArray(each)),
    walker.environment,
  );
  return walker.within(inner, (nested) => nested.body(body));
}

function lowerFunctions(
  walker: Walker,
  definitions: readonly Value[],
  body: readonly Value[],
  isRecursive: boolean,
): Value {
  let inner = walker.environment;
  const functions = definitions.map((definition) => {
    const [name, parameters, ...forms] = listToArray(definition);
    const variable = temporary(`--cl-${nameOf(name)}--`);
    const expander = callback((...args) => form("funcall", variable, ...args));
    localFunctions.set(expander, variable);
    inner = new Cons(new Cons(name, expander), inner);
    return { variable, value: lambda(parameters, ...forms) };
  });
  if (isRecursive) {
    const variables = arrayToList(functions.map(({ variable }) => variable));
    const assignments = functions.map(({ variable, value }) => form("setq", variable, value));
    return walker.within(inner, (nested) => nested.from(form("let", variables, ...assignments, ...body), 2));
  }
  const bindings = arrayToList(functions.map(({ variable, value }) => form(variable, walker.walk(value))));
  return walker.within(inner, (nested) => nested.from(form("let", bindings, ...body), 2));
}

/** A form that sets something up around its body becomes a call that takes the body as a function. */
function scope(walker: Walker, operator: Value, args: readonly Value[]): Value {
  const count = walker.lisp.describeFunction(operator)?.minArgs ?? 0;
  const runner = form("macroexp--scope-function", quote(operator));
  return walker.from(form("funcall", runner, lambda(null, ...args.slice(count)), ...args.slice(0, count)), 2);
}

/** The function of a body and of `operator`'s arguments that calls the body within that form. */
export function scopeFunction(lisp: Lisp, operator: Value): Value {
  const body = temporary("body");
  const args = Array.from({ length: lisp.describeFunction(operator)?.minArgs ?? 0 }, () =>
    temporary("argument"),
  );
  return closure(lisp, form(body, ...args), form(operator, ...args, form("funcall", body)));
}
