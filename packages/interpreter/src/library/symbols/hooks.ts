import {
  arrayToList,
  equal,
  isList,
  isSymbol,
  type LispSymbol,
  list,
  listToArray,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defroutine,
  defun,
  type Lisp,
  type Routine,
  reference,
  step,
} from "../../plugin/index.js";
import { isCallTo } from "../forms.js";

/** A hook's value is a list of functions, or just one. */
function functionsIn(value: Value = null): Value[] {
  return isList(value) && !isCallTo(value, "lambda") ? listToArray(value) : [value];
}

/** In a buffer's own value, t stands for the functions of the default value. */
function functionsOf(lisp: Lisp, hook: Value): Value[] {
  if (!isSymbol(hook)) throw wrongType("symbolp", hook);
  const cell = lisp.cell(hook);
  const functions = functionsIn(cell.peek());
  if (!functions.includes(t)) return functions;
  return functions.flatMap((each) =>
    each === t ? functionsIn(cell.defaultValue).filter((global) => global !== t) : [each],
  );
}

/** Calls the functions until one gives a value that `stops`. Returns the last value, or `none`. */
function* run(
  lisp: Lisp,
  hook: Value,
  args: readonly Value[],
  stops: (value: Value) => boolean,
  none: Value = null,
): Routine {
  let value = none;
  for (const each of functionsOf(lisp, hook)) {
    value = yield step.call(lisp.function(each), args);
    if (stops(value)) break;
  }
  return value;
}

function hasLocalValue(lisp: Lisp, hook: LispSymbol | null): boolean {
  const test = reference("local-variable-p");
  return lisp.indirectFunction(test) !== undefined && lisp.call(test, hook) !== null;
}

function change(
  lisp: Lisp,
  hook: LispSymbol | null,
  isLocal: boolean,
  edit: (functions: Value[]) => Value[],
): Value {
  const cell = lisp.cell(hook);
  cell.defaultValue ??= null;
  const isOwn = hasLocalValue(lisp, hook);
  // A buffer's own value without t never runs the default value, so a change to that would go unseen.
  if (!isLocal && (!isOwn || functionsIn(cell.peek()).includes(t))) {
    cell.defaultValue = arrayToList(edit(functionsIn(cell.defaultValue)));
    return cell.defaultValue;
  }
  if (!isOwn) {
    lisp.call(reference("make-local-variable"), hook);
    cell.set(list(t));
  }
  cell.set(arrayToList(edit(functionsIn(cell.peek()))));
  return cell.get();
}

const hookAndFunction = [arg.lisp, arg.symbol("HOOK"), arg.any("FUNCTION")] as const;
const hookAndArguments = [arg.lisp, arg.symbol("HOOK"), arg.any("ARGS").rest] as const;
const local = arg.boolean("LOCAL").optional;

export const hooks: readonly Definition[] = [
  defun(
    "add-hook",
    [...hookAndFunction, arg.boolean("APPEND").optional, local],
    "Add FUNCTION to HOOK unless it is there: first, or with APPEND last. With LOCAL, for the current buffer only.",
    (lisp, hook, added, atEnd, isLocal = false) =>
      change(lisp, hook, isLocal, (functions) => {
        if (functions.some((each) => equal(each, added))) return functions;
        return atEnd ? [...functions, added] : [added, ...functions];
      }),
  ),
  defun(
    "remove-hook",
    [...hookAndFunction, local],
    "Take FUNCTION out of HOOK, or with LOCAL out of the current buffer's.",
    (lisp, hook, removed, isLocal = false) =>
      isLocal && !hasLocalValue(lisp, hook)
        ? null
        : change(lisp, hook, isLocal, (functions) => functions.filter((each) => !equal(each, removed))),
  ),
  defroutine(
    "run-hooks",
    [arg.lisp, arg.any("HOOKS").rest],
    "Call the functions of each of HOOKS with no arguments, and return nil.",
    function* (lisp, names) {
      for (const hook of names) yield* run(lisp, hook, [], () => false);
      return null;
    },
  ),
  defroutine(
    "run-hook-with-args",
    hookAndArguments,
    "Call each function of HOOK with ARGS.",
    (lisp, hook, args) => run(lisp, hook, args, () => false),
  ),
  defroutine(
    "run-hook-with-args-until-success",
    hookAndArguments,
    "Call the functions of HOOK with ARGS until one gives non-nil, and return that or nil.",
    (lisp, hook, args) => run(lisp, hook, args, (value) => value !== null),
  ),
  defroutine(
    "run-hook-with-args-until-failure",
    hookAndArguments,
    "Call the functions of HOOK with ARGS until one gives nil. Return nil if one did, and otherwise non-nil.",
    (lisp, hook, args) => run(lisp, hook, args, (value) => value === null, t),
  ),
  defroutine(
    "run-hook-wrapped",
    [arg.lisp, arg.symbol("HOOK"), arg.function("WRAP-FUNCTION"), arg.any("ARGS").rest],
    "Call WRAP-FUNCTION with each function of HOOK and ARGS, until it gives non-nil. Return that or nil.",
    function* (lisp, hook, wrapper, args) {
      for (const each of functionsOf(lisp, hook)) {
        const value = yield step.call(wrapper, [each, ...args]);
        if (value !== null) return value;
      }
      return null;
    },
  ),
];
