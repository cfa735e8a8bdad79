import {
  arrayToList,
  Cons,
  equal,
  isNumber,
  type LispSymbol,
  list,
  listToArray,
  t,
  toFloat,
  type Value,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defroutine,
  defun,
  type Lisp,
  type Routine,
  type SymbolCell,
  step,
} from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";

const APPENDED_DEPTH = 90;
const DEPTHS = "hook--depth-alist";

/** A hook's value is a list of functions, or just one. */
function functionsIn(value: Value = null): Value[] {
  const isOne =
    value !== null && (!(value instanceof Cons) || isCallTo(value, "lambda") || isCallTo(value, "closure"));
  return isOne ? [value] : listToArray(value);
}

/** Calls the functions until one gives a value that `stops`, and returns that. */
function* run(
  lisp: Lisp,
  hook: LispSymbol | null,
  call: (each: Value) => Value[],
  stops: (value: Value) => boolean,
): Routine<Value | undefined> {
  const cell = lisp.cell(hook);
  // In a buffer's own value, t stands for the functions of the default value.
  const functions = functionsIn(cell.peek()).flatMap((each) =>
    each === t ? functionsIn(cell.defaultValue).filter((global) => global !== t) : [each],
  );
  for (const each of functions) {
    const [callee, ...args] = call(each);
    const value = yield step.call(lisp.function(callee), args);
    if (stops(value)) return value;
  }
  return undefined;
}

function depthOf(cell: SymbolCell, added: Value): number {
  const entry = listToArray(cell.getProperty(DEPTHS) ?? null).find(
    (each) => each instanceof Cons && equal(each.car, added),
  );
  return entry instanceof Cons && isNumber(entry.cdr) ? toFloat(entry.cdr) : 0;
}

function setDepth(cell: SymbolCell, added: Value, depth: Value): void {
  const others = listToArray(cell.getProperty(DEPTHS) ?? null).filter(
    (each) => each instanceof Cons && !equal(each.car, added),
  );
  if (depth !== 0 || depthOf(cell, added) !== 0)
    cell.setProperty(DEPTHS, arrayToList(depth === 0 ? others : [new Cons(added, depth), ...others]));
}

function change(cell: SymbolCell, isLocal: boolean, edit: (functions: Value[]) => Value[]): Value {
  cell.defaultValue ??= null;
  const value = arrayToList(edit(functionsIn(isLocal ? cell.peek() : cell.defaultValue)));
  if (isLocal) cell.set(value);
  else cell.defaultValue = value;
  return value;
}

/** A buffer's own value with no t in it hides the default value, so it is the one that a change is meant for. */
function hidesDefault(lisp: Lisp, hook: LispSymbol | null, test: string): boolean {
  return lisp.call(test, hook) !== null && !functionsIn(lisp.cell(hook).peek()).includes(t);
}

function addHook(
  lisp: Lisp,
  hook: LispSymbol | null,
  added: Value,
  given: Value = null,
  isLocal = false,
): Value {
  const cell = lisp.cell(hook);
  const depth = isNumber(given) ? given : given === null ? 0 : APPENDED_DEPTH;
  cell.defaultValue ??= null;
  if (isLocal && lisp.call("local-variable-if-set-p", hook) === null) {
    lisp.call("make-local-variable", hook);
    cell.set(list(t));
  }
  return change(cell, isLocal || hidesDefault(lisp, hook, "local-variable-if-set-p"), (functions) => {
    if (functions.some((each) => equal(each, added))) return functions;
    setDepth(cell, added, depth);
    const all = toFloat(depth) > 0 ? [...functions, added] : [added, ...functions];
    return all.sort((a, b) => depthOf(cell, a) - depthOf(cell, b));
  });
}

function removeHook(lisp: Lisp, hook: LispSymbol | null, removed: Value, isLocal = false): Value {
  const cell = lisp.cell(hook);
  if (isLocal && lisp.call("local-variable-p", hook) === null) return null;
  const isOwn = isLocal || hidesDefault(lisp, hook, "local-variable-p");
  const left = change(cell, isOwn, (functions) => functions.filter((each) => !equal(each, removed)));
  setDepth(cell, removed, 0);
  return isOwn && equal(left, list(t)) ? lisp.call("kill-local-variable", hook) : left;
}

const hook = [arg.lisp, arg.symbol("HOOK")] as const;
const args = arg.any("ARGS").rest;
const local = arg.boolean("LOCAL").optional;
const never = (): boolean => false;
const succeeds = (value: Value): boolean => value !== null;

export const hooks: readonly Definition[] = [
  defun(
    "add-hook",
    [...hook, arg.any("FUNCTION"), arg.any("DEPTH").optional, local],
    "Add FUNCTION to HOOK unless it is there. A greater DEPTH runs later; nil means 0, and t means 90.\nWith LOCAL, add it for the current buffer only.",
    addHook,
  ),
  defun(
    "remove-hook",
    [...hook, arg.any("FUNCTION"), local],
    "Take FUNCTION out of HOOK, or with LOCAL out of the current buffer's.",
    removeHook,
  ),
  defroutine(
    "run-hooks",
    [arg.lisp, arg.symbol("HOOKS").rest],
    "Call the functions of each of HOOKS with no arguments, and return nil.",
    function* (lisp, names) {
      for (const name of names)
        if ((lisp.cell(name).peek() ?? null) !== null) yield* run(lisp, name, (each) => [each], never);
      return null;
    },
  ),
  defroutine(
    "run-hook-with-args",
    [...hook, args],
    "Call each function of HOOK with ARGS, and return nil.",
    function* (lisp, name, items) {
      return (yield* run(lisp, name, (each) => [each, ...items], never)) ?? null;
    },
  ),
  defroutine(
    "run-hook-with-args-until-success",
    [...hook, args],
    "Call the functions of HOOK with ARGS until one gives non-nil, and return that or nil.",
    function* (lisp, name, items) {
      return (yield* run(lisp, name, (each) => [each, ...items], succeeds)) ?? null;
    },
  ),
  defroutine(
    "run-hook-with-args-until-failure",
    [...hook, args],
    "Call the functions of HOOK with ARGS until one gives nil. Return nil if one did, and otherwise t.",
    function* (lisp, name, items) {
      return (yield* run(
        lisp,
        name,
        (each) => [each, ...items],
        (value) => value === null,
      )) === null
        ? null
        : t;
    },
  ),
  defroutine(
    "run-hook-wrapped",
    [...hook, arg.any("WRAP-FUNCTION"), args],
    "Call WRAP-FUNCTION with each function of HOOK and ARGS until it gives non-nil, and return that or nil.",
    function* (lisp, name, wrapper, items) {
      return (yield* run(lisp, name, (each) => [wrapper, each, ...items], succeeds)) ?? null;
    },
  ),
];
