import { Cons, LispSymbol, listToArray, t, type Value } from "@xelisp/data";
import { arg, type Definition, defmacro, defscope, type Lisp } from "../../../plugin/index.js";
import {
  bindingList,
  bodyForms,
  form,
  formOf,
  isCallTo,
  type LetClause,
  letStar,
  misuse,
  progn,
} from "../../forms.js";
import { keep, type SetfPlace } from "./place.js";
import { resolvePlace } from "./resolve.js";

/** Runs `body` and then gives the place back the value that it had before, or its lack of one. */
function restoring(place: SetfPlace, body: readonly Value[]): Value {
  const { read, write } = place;
  const isFunction = isCallTo(read, "symbol-function");
  if (isFunction || isCallTo(read, "symbol-value")) {
    const [, name = null] = listToArray(read);
    return formOf(["cl--saving-cell", name, isFunction ? t : null, ...body]);
  }
  const old = keep(place, read);
  return letStar([old.clause], [form("unwind-protect", progn(body), write(old.value))]);
}

function expandLetf(lisp: Lisp, specs: readonly Value[], body: readonly Value[]): Value {
  const outer: LetClause[] = [];
  const variables: LetClause[] = [];
  const stores: { place: SetfPlace; value: Value | undefined }[] = [];
  for (const spec of specs) {
    const [target, initial, ...extra] = spec instanceof Cons ? listToArray(spec) : [spec, null];
    if (extra.length > 0) throw misuse("A letf binding has one value", spec);
    const place = resolvePlace(lisp, target);
    const kept = initial === undefined ? undefined : keep(place, initial);
    const value = kept?.value;
    outer.push(...place.bindings);
    if (kept !== undefined) outer.push(kept.clause);
    if (place.read instanceof LispSymbol) variables.push([place.read, value ?? place.read]);
    else stores.push({ place, value });
  }
  const inner = stores.reduceRight<Value>(
    (rest, { place, value }) => restoring(place, value === undefined ? [rest] : [place.write(value), rest]),
    formOf(["let", bindingList(variables), ...body]),
  );
  return letStar(outer, [inner]);
}

const parameters = [arg.lisp, arg.converted(listToArray)("BINDINGS"), bodyForms] as const;

export const temporaryStores: readonly Definition[] = [
  defscope(
    "cl--saving-cell",
    [arg.lisp, arg.symbol("SYMBOL"), arg.boolean("FUNCTIONP")],
    "Evaluate BODY, then give SYMBOL back its value, or with FUNCTIONP its function. See `letf'.",
    (lisp, name, isFunction) => {
      const cell = lisp.cell(name);
      const { definition } = cell;
      const value = cell.peek();
      return () => {
        if (isFunction) cell.definition = definition;
        else if (cell.peek() !== value) cell.set(value);
      };
    },
  ),
  defmacro(
    "letf",
    parameters,
    "Like `let', for places: evaluate BODY with each (PLACE VALUE) of BINDINGS stored.\n" +
      "The old values come back however BODY ends. (PLACE) alone only saves and restores.",
    expandLetf,
  ),
  defmacro(
    "letf*",
    parameters,
    "Like `letf', but each value sees the places before it.",
    (lisp, specs, body) =>
      specs.reduceRight<Value>(
        (rest, spec) => expandLetf(lisp, [spec], [rest]),
        formOf(["let", null, ...body]),
      ),
  ),
];
