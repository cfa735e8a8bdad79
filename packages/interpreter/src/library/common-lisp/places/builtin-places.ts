import { type Cons, LispError, listToArray, type Value } from "@xelisp/data";
import { reference } from "../../../plugin/index.js";
import { evaluateOnce, form, formOf, isNamed, misuse, quotedName, temporary } from "../../forms.js";
import { ORDINALS } from "../../lists/tails.js";
import {
  type Expander,
  type Expansion,
  functionPlace,
  type SetfPlace,
  UPDATER,
  type Writer,
} from "./place.js";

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

/** Like `taking`, for a form that does not return the value itself. */
function byEffect(min: number, max: number, effect: Writer): Expander {
  return taking(min, max, (args, value) =>
    evaluateOnce(value, (known) => form("progn", effect(args, known), known)),
  );
}

/** The place that is set by calling `setter` with the value alone. */
function setBy(setter: string): Expander {
  return byEffect(0, 0, (_, value) => form(setter, value));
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

function replaceText(start: Value, end: Value, text: Value): Value {
  const from = form("goto-char", form("min", start, end));
  return form("save-excursion", form("delete-region", start, end), from, form("insert", text));
}

function inBuffer(buffer: Value | undefined, action: Value): Value {
  if (buffer === undefined) return action;
  return form("with-current-buffer", form("or", buffer, form("current-buffer")), action);
}

function dataExpander(name: string): Expander | undefined {
  switch (name) {
    case "nth":
      return taking(2, 2, ([index, list], value) => setNth(index, list, value));
    case "elt":
      return taking(2, 2, ([sequence, index], value) =>
        evaluateOnce(value, (item) =>
          form(
            "if",
            form("listp", sequence),
            setNth(index, sequence, item),
            form("aset", sequence, index, item),
          ),
        ),
      );
    case "get":
    case "get*":
      return taking(2, 3, ([object, property], value) => form("put", object, property, value));
    case "gethash":
      return taking(2, 3, ([key, table], value) => form("puthash", key, value, table));
    case "subseq":
      return byEffect(2, 3, ([sequence, start, end = null], value) =>
        form("replace", sequence, value, ":start1", start, ":end1", end),
      );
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
    case "match-data":
      return setBy("set-match-data");
    default:
      return undefined;
  }
}

/** Places for what the plugins for buffers and for the operating system define. */
function hostExpander(name: string): Expander | undefined {
  switch (name) {
    case "point":
    case "point-marker":
      return byEffect(0, 1, ([buffer], value) =>
        inBuffer(isNamed(buffer, "t") ? undefined : buffer, form("goto-char", value)),
      );
    case "point-min":
      return byEffect(0, 0, (_, value) => form("narrow-to-region", value, form("point-max")));
    case "point-max":
      return byEffect(0, 0, (_, value) => form("narrow-to-region", form("point-min"), value));
    case "buffer-string":
      return byEffect(0, 0, (_, value) => form("progn", form("erase-buffer"), form("insert", value)));
    case "buffer-substring":
      return byEffect(2, 2, ([start, end], value) => replaceText(start, end, value));
    case "buffer-name":
      return byEffect(0, 1, ([buffer], value) => inBuffer(buffer, form("rename-buffer", value)));
    case "buffer-modified-p":
      return byEffect(0, 1, ([buffer], value) => inBuffer(buffer, form("set-buffer-modified-p", value)));
    case "current-buffer":
      return setBy("set-buffer");
    case "current-column":
      return setBy("move-to-column");
    case "mark":
      return byEffect(0, 1, (_, value) => form("set-mark", value));
    case "marker-position":
      return byEffect(1, 1, ([marker], value) => form("set-marker", marker, value));
    case "marker-insertion-type":
      return byEffect(1, 1, ([marker], value) => form("set-marker-insertion-type", marker, value));
    case "getenv":
      return byEffect(1, 1, ([variable], value) => form("setenv", variable, value));
    case "file-modes":
      return byEffect(1, 1, ([file], value) => form("set-file-modes", file, value));
    default:
      return undefined;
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
  return dataExpander(name) ?? hostExpander(name);
}
