import { Cons, GnuObject, LispSymbol, symbol, t, type Value } from "@xelisp/data";
import { signedEql, signedEqual } from "@xelisp/data/internal";
import { form, type Lisp } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { isRecord } from "../../data/records.js";
import { nameOf, propertyOf } from "../forms.js";
import { generalizer, record, structures, typeOfRecord } from "../structures/classes.js";

/** For each built-in type that has them, the types that take it in. All but conses are atoms too. */
const SUPERTYPES: Readonly<Record<string, string>> = {
  integer: "number number-or-marker",
  float: "number",
  marker: "number-or-marker",
  null: "symbol list sequence",
  cons: "list sequence",
  string: "array sequence",
  vector: "array sequence",
  "bool-vector": "array sequence",
  "char-table": "array sequence",
  "compiled-function": "function",
  "interpreted-function": "function",
};

const BUILT_IN_TYPE =
  /^(?:integer|float|number|marker|number-or-marker|null|symbol|cons|list|string|(?:bool-)?vector|char-table|array|sequence|atom|hash-table|buffer|subr|(?:compiled-|interpreted-|module-)?function|overlay|process|window|window-configuration|frame|terminal|thread|mutex|condvar|font-\w+|user-ptr)$/;

/** How specific each built-in kind of specializer is, on the scale of `cl-generic-define-generalizer`. */
const PRIORITIES = { eql: 100, "derived-mode": 90, head: 80, struct: 50, type: 10, t: 0 };

type Kind = keyof typeof PRIORITIES;

function kindOf(lisp: Lisp, specializer: Value): Kind | undefined {
  if (specializer === t) return "t";
  if (specializer instanceof Cons)
    return (["eql", "head", "derived-mode"] as const).find((kind) => isCallTo(specializer, kind));
  if (BUILT_IN_TYPE.test(nameOf(specializer))) return "type";
  const structure = lisp.state(structures).get(specializer);
  return structure !== undefined && structure.type === undefined ? "struct" : undefined;
}

/** A generalizer with no functions stands for a built-in kind. */
export function builtInGeneralizer(lisp: Lisp, specializer: Value): Value {
  const kind = kindOf(lisp, specializer);
  return kind === undefined ? null : record(generalizer.name, symbol(kind), PRIORITIES[kind], null, null);
}

/** What follows the head of a specializer such as (eql OBJECT). */
export function subjectOf(specializer: Value): Value {
  return specializer instanceof Cons && specializer.cdr instanceof Cons ? specializer.cdr.car : null;
}

export function isSameSpecializer(one: Value, other: Value): boolean {
  return isCallTo(one, "eql") && isCallTo(other, "eql")
    ? signedEql(subjectOf(one), subjectOf(other))
    : signedEqual(one, other);
}

/** Values that have the same key are of the same types. */
export function typeKey(value: Value): unknown {
  if (value instanceof GnuObject) return value.type === "record" ? value.slots[0] : value.type;
  if (value === null || typeof value !== "object") return value === null ? null : typeof value;
  return "typeName" in value ? value.typeName : value.constructor;
}

function typesOf(lisp: Lisp, value: Value): Value[] {
  const name = value === null ? "null" : nameOf(lisp.call("type-of", value));
  const names = [name, ...(Object.hasOwn(SUPERTYPES, name) ? SUPERTYPES[name].split(" ") : [])];
  return [...names, ...(value instanceof Cons ? [] : ["atom"])]
    .filter((each) => BUILT_IN_TYPE.test(each))
    .map(symbol);
}

/** The built-in specializers that a value fits, in groups with their priorities, each group's most specific first. */
export function builtInSpecializers(lisp: Lisp, value: Value): [priority: number, specializers: Value[]][] {
  const modes: Value[] = [];
  for (
    let mode = value;
    mode instanceof LispSymbol && !modes.includes(mode);
    mode = propertyOf(lisp, mode, "derived-mode-parent")
  )
    modes.push(mode);
  const included: Value[] = [];
  const own = isRecord(value) ? lisp.state(structures).get(typeOfRecord(value)) : undefined;
  for (let each = own; each !== undefined; each = each.parent) included.push(each.name);
  return [
    [PRIORITIES.eql, [form("eql", value)]],
    [PRIORITIES["derived-mode"], modes.map((mode) => form("derived-mode", mode))],
    [PRIORITIES.head, value instanceof Cons ? [form("head", value.car)] : []],
    [PRIORITIES.struct, included],
    [PRIORITIES.type, isRecord(value) ? [] : typesOf(lisp, value)],
    [PRIORITIES.t, [t]],
  ];
}
