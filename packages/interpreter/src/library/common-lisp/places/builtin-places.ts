import { type Cons, LispError, listToArray, type Value } from "@xelisp/data";
import { reference } from "../../../plugin/index.js";
import { evaluateOnce, form, formOf, misuse, quotedName, temporary } from "../../forms.js";
import { ORDINALS } from "../../lists/tails.js";
import {
  type Expander,
  type Expansion,
  functionPlace,
  libraryPhrasing,
  type SetfPlace,
  UPDATER,
  type Writer,
} from "./place.js";
import { commonSetters } from "./setters.js";

/** Functions that take the place's arguments and the value, and return the value. */
const UPDATERS: Readonly<Record<string, string>> = {
  aref: "aset",
  svref: "aset",
  car: "setcar",
  cdr: "setcdr",
  "default-value": "set-default",
  "symbol-function": "fset",
  "symbol-plist": "setplist",
  "symbol-value": "set",
};

/** The expander for a place of `min` to `max` evaluated arguments. */
function taking(min: number, max: number, writer: Writer): Expander {
  return (call, expansion) => {
    argumentsOf(call, min, max);
    return functionPlace(writer)(call, expansion);
  };
}

function argumentsOf(call: Cons, min: number, max: number): Value[] {
  const args = listToArray(call.cdr);
  if (args.length >= min && args.length <= max) return args;
  throw new LispError("wrong-number-of-arguments", [call.car, args.length]);
}

/** The place that is part of the value of its first argument, another place, and is set by replacing that. */
function partOfPlace(max: number, replace: (whole: Value, args: Value[], part: Value) => Value): Expander {
  return (call, { resolve, stabilize }) => {
    const [container, ...others] = argumentsOf(call, 2, max);
    const whole = resolve(container);
    const { bindings, args } = stabilize(others);
    return {
      bindings: [...whole.bindings, ...bindings],
      read: formOf([call.car, whole.read, ...args]),
      write: (value) =>
        evaluateOnce(value, (part) => form("progn", whole.write(replace(whole.read, args, part)), part)),
    };
  };
}

function nthcdrPlace(call: Cons, { resolve, stabilize }: Expansion): SetfPlace {
  const [index, container] = argumentsOf(call, 2, 2);
  const { bindings, args } = stabilize([index]);
  const [count] = args;
  const list = resolve(container);
  const splice = (tail: Value): Value => form("setcdr", form("nthcdr", form("1-", count), list.read), tail);
  return {
    bindings: [...bindings, ...list.bindings],
    read: form("nthcdr", count, list.read),
    write: (value) =>
      evaluateOnce(value, (tail) => form("if", form("<=", count, 0), list.write(tail), splice(tail))),
  };
}

function valuesPlace(call: Cons, { resolve }: Expansion): SetfPlace {
  const places = listToArray(call.cdr).map(resolve);
  const stores = places.map(() => temporary("store"));
  const writes = formOf(["values", ...places.map((place, index) => place.write(stores[index]))]);
  return {
    bindings: places.flatMap((place) => place.bindings),
    read: formOf(["values", ...places.map((place) => place.read)]),
    write: (value) => form("multiple-value-bind", formOf(stores), value, writes),
    isMultiple: true,
  };
}

function applyPlace(call: Cons, { lisp, stabilize }: Expansion): SetfPlace {
  const [designator, ...others] = argumentsOf(call, 2, Infinity);
  const name = quotedName(designator);
  const updater = name && (lisp.cell(name).getProperty(UPDATER) ?? builtinUpdater(name.name));
  if (!updater) throw misuse("Not suitable for use with setf of apply", designator);
  const setter = typeof updater === "string" ? reference(updater) : updater;
  const { bindings, args } = stabilize(others);
  const spread = (value: Value): Value => form("append", args.at(-1) ?? null, form("list", value));
  return {
    bindings,
    read: formOf(["apply", designator, ...args]),
    write: (value) => formOf(["apply", form("function", setter), ...args.slice(0, -1), spread(value)]),
  };
}

function setNth(index: Value, list: Value, value: Value): Value {
  return form("setcar", index === 0 ? list : form("nthcdr", index, list), value);
}

const SETTERS = commonSetters(libraryPhrasing);

function namedExpander(name: string): Expander | undefined {
  switch (name) {
    case "nth":
      return taking(2, 2, ([index, list], value) => setNth(index, list, value));
    case "get*":
      return namedExpander("get");
    case "getf":
    case "plist-get":
      return partOfPlace(3, (plist, [property], value) => form("plist-put", plist, property, value));
    case "lax-plist-get":
      return partOfPlace(3, (plist, [property], value) => form("lax-plist-put", plist, property, value));
    case "substring":
      return partOfPlace(3, (text, [start, end = null], part) =>
        form(
          "concat",
          form("substring", text, 0, start),
          part,
          form("and", end, form("substring", text, end)),
        ),
      );
    case "nthcdr":
      return nthcdrPlace;
    case "values":
      return valuesPlace;
    case "apply":
      return applyPlace;
    case "the":
      return (call, { resolve }) => resolve(argumentsOf(call, 2, 2)[1]);
    default: {
      if (!Object.hasOwn(SETTERS, name)) return undefined;
      const { min, max, write } = SETTERS[name];
      return taking(min, max, write);
    }
  }
}

export function builtinUpdater(name: string): string | undefined {
  return Object.hasOwn(UPDATERS, name) ? UPDATERS[name] : undefined;
}

export function builtinExpander(name: string): Expander | undefined {
  const path = /^c([ad])([ad]{1,3})r$/.exec(name);
  if (path)
    return taking(1, 1, ([list], value) => form(`setc${path[1]}r`, form(`c${path[2]}r`, list), value));
  const index = ORDINALS.indexOf(name);
  if (index >= 0) return taking(1, 1, ([list], value) => setNth(index, list, value));
  return namedExpander(name);
}
