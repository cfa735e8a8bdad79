import { arrayToList, Cons, LispString, LispSymbol, listToArray, spend, type Value } from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";
import { formattedFailure } from "../../core/errors/failure.js";
import { entryFor } from "../../macros/expansion/environment.js";
import { nameOf, propertyOf } from "../../macros/forms.js";
import { isBuiltIn } from "./names.js";

/** The property that holds a name's global definition: (RX), or (PARAMETERS RX). */
export const DEFINITION = "rx-definition";

/** Checks a definition, (NAME [PARAMETERS] RX), and returns it. */
export function checked(lisp: Lisp, binding: Value): Cons {
  if (!(binding instanceof Cons)) throw formattedFailure(lisp, "Bad `rx-let' binding: %S", binding);
  const { car: name, cdr: tail } = binding;
  if (!(name instanceof LispSymbol)) throw formattedFailure(lisp, "Bad `rx' definition name: %S", name);
  if (isBuiltIn(name.name)) throw formattedFailure(lisp, "Cannot redefine built-in rx name `%s'", name);
  const parts = listToArray(tail);
  if (parts.length !== 1 && parts.length !== 2)
    throw formattedFailure(lisp, "Bad `rx' definition of %s: %S", name, tail);
  const parameters = parts.length === 2 ? parts[0] : null;
  if (
    parameters !== null &&
    !(parameters instanceof Cons && listToArray(parameters).every((each) => each instanceof LispSymbol))
  )
    throw formattedFailure(lisp, "Bad argument list for `rx' definition %s: %S", name, parameters);
  return binding;
}

/** What a use of a defined name stands for, or undefined if it is none. `locals` is an alist of definitions. */
export function expandDefinition(lisp: Lisp, use: Value, locals: Value): Value | undefined {
  const name = use instanceof Cons ? use.car : use;
  if (!(name instanceof LispSymbol) || isBuiltIn(name.name)) return undefined;
  const parts = listToArray(entryFor(name, locals)?.cdr ?? propertyOf(lisp, name, DEFINITION));
  if (parts.length === 0) return undefined;
  if (!(use instanceof Cons)) {
    if (parts.length > 1) throw formattedFailure(lisp, "Not an `rx' symbol definition: %s", name);
    return parts[0];
  }
  if (parts.length === 1) throw formattedFailure(lisp, "Not an `rx' form definition: %s", name);
  const made = substitute(parts[1], bind(lisp, name, listToArray(parts[0]), listToArray(use.cdr)));
  if (made.length !== 1)
    throw formattedFailure(lisp, "Expanding rx def `%s': must result in a single value", name);
  return made[0];
}

type Arguments = ReadonlyMap<Value, readonly Value[]>;

function bind(lisp: Lisp, name: Value, parameters: readonly Value[], args: readonly Value[]): Arguments {
  const rest = parameters.findIndex((each) => nameOf(each) === "&rest");
  const needed = rest < 0 ? parameters.length : rest;
  if (args.length < needed || (rest < 0 && args.length > needed)) {
    const fault = `too ${args.length < needed ? "few" : "many"} arguments`;
    const counts = `got ${args.length}, need ${rest < 0 ? "" : "at least "}${needed}`;
    throw formattedFailure(lisp, "Expanding rx def `%s': %s", name, new LispString(`${fault} (${counts})`));
  }
  const bound = new Map(parameters.slice(0, needed).map((each, index) => [each, [args[index]]]));
  return rest < 0 ? bound : bound.set(parameters[rest + 1], args.slice(needed));
}

/** The forms that take the place of `template`: any number for a &rest parameter. */
function substitute(template: Value, args: Arguments): readonly Value[] {
  spend(1);
  if (!(template instanceof Cons)) return args.get(template) ?? [template];
  const [tail = null] = substitute(template.cdr, args);
  return [arrayToList(substitute(template.car, args), tail)];
}

/** The regexp that `rx-constituents`, the way of defining names before `rx-define`, gives for a symbol or a form. */
export function constituent(lisp: Lisp, use: Value): string | undefined {
  const entries = listToArray(lisp.cell("rx-constituents").get());
  const isForm = use instanceof Cons;
  let meaning = isForm ? use.car : use;
  for (let left = entries.length; left > 0 && meaning instanceof LispSymbol; left--) {
    const name: Value = meaning;
    const entry = entries.find(
      (each) =>
        each instanceof Cons && each.car === name && !(each.cdr instanceof (isForm ? LispString : Cons)),
    );
    meaning = entry instanceof Cons ? entry.cdr : null;
  }
  if (meaning instanceof LispString) return meaning.text;
  if (!(meaning instanceof Cons && isForm)) return undefined;
  const [translator, least = null, most = null, accepts = null] = listToArray(meaning);
  const args = listToArray(use.cdr);
  if (typeof least === "number" && args.length < least)
    throw formattedFailure(lisp, "The `%s' form takes at least %d argument(s)", use.car, least);
  if (typeof most === "number" && args.length > most)
    throw formattedFailure(lisp, "The `%s' form takes at most %d argument(s)", use.car, most);
  if (accepts !== null && args.some((each) => lisp.call(accepts, each) === null))
    throw formattedFailure(lisp, "The `%s' form requires arguments satisfying `%s'", use.car, accepts);
  const regexp = lisp.call(translator, use);
  if (regexp instanceof LispString) return regexp.text;
  throw formattedFailure(lisp, "The `%s' form did not expand to a string", use.car);
}
