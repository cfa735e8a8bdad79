import {
  Cons,
  isSymbol,
  LispError,
  LispSymbol,
  listToArray,
  reserve,
  spend,
  symbol,
  type Value,
} from "@xelisp/data";
import { type Definition, defproperty, form, type Lisp } from "@xelisp/interpreter";
import { isCallTo, isHarmless, type Phrasing, temporary } from "@xelisp/interpreter/library";
import {
  applyCompilerMacro,
  currentEnvironment,
  endless,
  expandOnce,
  MAX_EXPANSIONS,
} from "../expansion/environment.js";
import { isConstantForm } from "../expansion/macroexp.js";
import { type Binding, callback, letStar, progn, propertyOf } from "../forms.js";

/** Makes the form that stores the value of a form, and returns it. */
export type Store = (value: Value) => Value;

/** Makes the code that works on a place, from a form that reads it. Each may be used any number of times. */
export type Use = (read: Value, store: Store) => Value;

/** Makes the code for a use of the place that has these arguments. */
export type Expander = (args: Value[], use: Use, site: Site) => Value;

/** Makes the form that stores in a call with these arguments. A name stands for (NAME ARGS... VALUE). */
type Setter = string | ((args: Value[], value: Value) => Value);

export const EXPANDER = "gv-expander";

/** What is behind a `gv-expander` property that was made here, so that it is used without a trip through Lisp. */
const builtIn = new WeakMap<Cons, { readonly expander: Expander; readonly updater?: string | undefined }>();

/** One use of a place. */
export class Site {
  /** `later` has the forms that run between the place's own and the store, where they are known. */
  constructor(
    readonly lisp: Lisp,
    private readonly later?: readonly Value[],
  ) {}

  /** Evaluates `args` once and in order, around the form that `body` makes from stand-ins for them. */
  stable(args: readonly Value[], body: (standIns: Value[]) => Value): Value {
    const variablesStay =
      this.later !== undefined && [...args, ...this.later].every((each) => this.isHarmless(each));
    const bindings: Binding[] = [];
    const standIns = args.map((each) => {
      if (isConstantForm(each) || (variablesStay && each instanceof LispSymbol)) return each;
      const standIn = temporary("v");
      bindings.push([standIn, each]);
      return standIn;
    });
    return letStar(bindings, body(standIns));
  }

  /** Whether a form is sure to leave all variables as they are. */
  isHarmless(code: Value): boolean {
    const isPlain = currentEnvironment(this.lisp) === null;
    return isConstantForm(code) || (isPlain && isHarmless(this.lisp, code));
  }

  /** Uses a place that is a part of this one. */
  within(place: Value, use: Use): Value {
    return withPlace(this.lisp, place, use);
  }
}

export function setterName(name: LispSymbol): LispSymbol {
  reserve(name.name.length);
  return symbol(`(setf ${name.name})`);
}

/** Expands a place until it is a variable, or a call that has an expander or can only go to a (setf NAME). */
function resolve(lisp: Lisp, place: Value): LispSymbol | null | Cons {
  const environment = currentEnvironment(lisp);
  let current = place;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    spend(1);
    if (current instanceof Cons && propertyOf(lisp, current.car, EXPANDER) !== null) return current;
    let next = expandOnce(lisp, current, environment);
    if (next === current) {
      if (isSymbol(current)) return current;
      if (!(current instanceof Cons && current.car instanceof LispSymbol))
        throw new LispError(symbol("gv-invalid-place"), [current]);
      next = applyCompilerMacro(lisp, current);
      const { definition } = lisp.cell(current.car);
      if (next === current && !(definition instanceof LispSymbol)) {
        if (!isCallTo(definition, "autoload")) return current;
        lisp.call("autoload-do-load", definition, current.car);
      } else if (next === current) next = new Cons(definition ?? null, current.cdr);
    }
    current = next;
  }
  throw endless();
}

function expand(lisp: Lisp, place: LispSymbol | null | Cons, use: Use, later?: readonly Value[]): Value {
  if (!(place instanceof Cons)) return use(place, (value) => form("setq", place, value));
  const { car: head } = place;
  const args = listToArray(place.cdr);
  const site = new Site(lisp, later);
  const handler = propertyOf(lisp, head, EXPANDER);
  if (handler === null && head instanceof LispSymbol)
    return functionPlace(head, (known, value) => form(setterName(head), value, ...known))(args, use, site);
  const known = handler instanceof Cons ? builtIn.get(handler) : undefined;
  if (known !== undefined) return known.expander(args, use, site);
  return lisp
    .function(handler)
    .call([callback((read, store) => use(read, (value) => lisp.call(store, value))), ...args]);
}

/** The code that `use` makes for `place`, within what evaluates the place's subforms. See `Site` for `later`. */
export function withPlace(lisp: Lisp, place: Value, use: Use, later?: readonly Value[]): Value {
  return expand(lisp, resolve(lisp, place), use, later);
}

/** The form that stores `value` in `place`. */
export function assign(lisp: Lisp, place: Value, value: Value): Value {
  const target = resolve(lisp, place);
  const handler = target instanceof Cons ? propertyOf(lisp, target.car, EXPANDER) : null;
  const updater = handler instanceof Cons ? builtIn.get(handler)?.updater : undefined;
  // An updater takes the subforms in the order in which they are written, so it needs no temporaries.
  if (updater !== undefined && target instanceof Cons)
    return form(updater, ...listToArray(target.cdr), value);
  return expand(lisp, target, (_, store) => store(value), [value]);
}

/** The `Use` that calls a Lisp function with a getter form and a setter function. */
export function useOf(lisp: Lisp, receiver: Value): Use {
  return (read, store) => lisp.call(receiver, read, callback(store));
}

/** The expander for a place whose arguments are all evaluated. */
export function functionPlace(name: Value | string, setter: Setter): Expander {
  return (args, use, site) =>
    site.stable(args, (known) =>
      use(form(name, ...known), (value) =>
        typeof setter === "string" ? form(setter, ...known, value) : setter(known, value),
      ),
    );
}

/** The Lisp function, for a `gv-expander` property, that does what `expander` does. */
export function handlerOf(lisp: Lisp, expander: Expander, updater?: string): Value {
  const handler = callback((receiver, ...args) => expander(args, useOf(lisp, receiver), new Site(lisp)));
  builtIn.set(handler, { expander, updater });
  return handler;
}

/** An expander may count on having the arguments that `name` itself requires. */
function requiringArguments(name: string, expander: Expander): Expander {
  return (args, use, site) => {
    if (args.length < (site.lisp.describeFunction(symbol(name))?.minArgs ?? 0))
      throw new LispError("wrong-number-of-arguments", [symbol(name), args.length]);
    return expander(args, use, site);
  };
}

/** Makes calls of `name` places. */
export function defplace(name: string, expander: Expander, updater?: string): Definition {
  return defproperty(name, EXPANDER, (lisp) => handlerOf(lisp, requiringArguments(name, expander), updater));
}

/** Like `defplace`, for a function. What `setter` makes must evaluate the value once, and return it. */
export function defsetter(name: string, setter: Setter): Definition {
  return defplace(name, functionPlace(name, setter), typeof setter === "string" ? setter : undefined);
}

/** Evaluates `value` once, ahead of the form that `body` makes from a stand-in for it. */
export function once(value: Value, body: (known: Value) => Value): Value {
  if (isConstantForm(value)) return body(value);
  const known = temporary("v");
  return letStar([[known, value]], body(known));
}

export const phrasing: Phrasing = { prefix: "cl-", form, progn, once };
