import {
  arrayToList,
  Cons,
  isKeyword,
  LispObject,
  LispSymbol,
  type List,
  listToArray,
  spend,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { arg, defun, form, type Lisp, reference } from "@xelisp/interpreter";
import { isCallTo, temporary } from "@xelisp/interpreter/library";

export { itemsOf } from "@xelisp/interpreter/library";

// Programs take these forms apart, so unlike the library's they are made of ordinary symbols.

export type Binding = readonly [variable: Value, initial: Value];

export const items = arg.converted(listToArray);

export function progn(body: readonly Value[]): Value {
  return body.length > 1 ? new Cons(symbol("progn"), arrayToList(body)) : (body[0] ?? null);
}

export function bindingList(bindings: readonly Binding[]): List {
  return arrayToList(bindings.map((binding) => form(...binding)));
}

export function letStar(bindings: readonly Binding[], body: Value): Value {
  return withinBindings(bindingList(bindings), body);
}

/** A `let*` of a list of bindings. Where `body` is one too, the two are joined. */
export function withinBindings(bindings: List, body: Value): Value {
  if (bindings === null) return body;
  if (!(isCallTo(body, "let*") && body.cdr instanceof Cons)) return form("let*", bindings, body);
  return arrayToList([symbol("let*"), arrayToList(listToArray(bindings), body.cdr.car)], body.cdr.cdr);
}

export function isSelfEvaluating(value: Value): boolean {
  return value instanceof LispSymbol ? value === t || isKeyword(value) : !(value instanceof Cons);
}

export function quote(value: Value): Value {
  return isSelfEvaluating(value) ? value : form("quote", value);
}

/** `#'(lambda PARAMETERS BODY...)`. */
export function lambda(parameters: Value, ...body: Value[]): Value {
  return form("function", form("lambda", parameters, ...body));
}

/** A form of the evaluator's or the library's that GNU has no name for. `macroexpand-all` lowers it. */
export function hidden(name: string, ...args: Value[]): Value {
  return new Cons(reference(name), arrayToList(args));
}

export function nameOf(value: Value | undefined): string {
  return value instanceof LispSymbol ? value.name : "";
}

export function propertyOf(lisp: Lisp, name: Value, property: string): Value {
  return name instanceof LispSymbol ? (lisp.cell(name).getProperty(property) ?? null) : null;
}

/** The function that a lambda expression stands for under lexical binding. */
export function closure(lisp: Lisp, parameters: Value, ...body: Value[]): Value {
  return lisp.evaluate(lambda(parameters, ...body), { binding: "lexical" })[0];
}

class Callback extends LispObject {
  constructor(readonly run: (...args: Value[]) => Value) {
    super();
  }

  get typeName(): string {
    return "callback";
  }
}

/** A Lisp function that calls `run`, for expanders that programs' own expanders call. */
export function callback(run: (...args: Value[]) => Value): Cons {
  const args = temporary("args");
  const body = form("macroexp--call", new Callback(run), args);
  return new Cons(symbol("lambda"), form(form("&rest", args), body));
}

export const callbackCaller = defun(
  "macroexp--call",
  [arg.lisp, arg.checked("functionp", (value) => value instanceof Callback)("CALLBACK"), items("ARGS")],
  "Call CALLBACK, which is a part of a built-in macro, with the list ARGS.",
  (_, { run }, args) => run(...args),
);

/** Whether any symbol or other atom in a tree passes `test`. */
export function mentions(tree: Value, test: (atom: Value) => boolean): boolean {
  const waiting = [tree];
  const seen = new Set<Cons>();
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (!(next instanceof Cons)) {
      if (test(next)) return true;
    } else if (!seen.has(next)) {
      spend(1);
      seen.add(next);
      waiting.push(next.cdr, next.car);
    }
  }
  return false;
}
