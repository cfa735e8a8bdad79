import {
  arrayLength,
  Cons,
  compareNumbers,
  eql,
  isArray,
  isInteger,
  isNumber,
  LispSymbol,
  listToArray,
  symbol,
  t,
  type Value,
} from "@xelisp/data";
import { type Lisp, reference } from "../../../plugin/index.js";
import { form, isNamed, misuse, quote } from "../../forms.js";

/** The property that holds the function of a `deftype`. */
export const TYPE_EXPANDER = "cl-deftype-handler";
/** The property that names the predicate of a type, where the type's name does not tell it. */
export const TYPE_PREDICATE = "cl-type-predicate";

const MAX_EXPANSIONS = 1000;

const IRREGULAR_PREDICATES: Readonly<Record<string, string>> = {
  atom: "atom",
  null: "null",
  real: "numberp",
  "string-char": "characterp",
  "base-char": "characterp",
  "short-float": "floatp",
  "single-float": "floatp",
  "double-float": "floatp",
  "long-float": "floatp",
  "simple-array": "arrayp",
  "simple-string": "stringp",
  "simple-vector": "vectorp",
  "simple-bit-vector": "bit-vector-p",
};

/** Replaces a type that `deftype` defined with what it stands for. */
export function expandType(lisp: Lisp, type: Value): Value {
  let current = type;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    const name = current instanceof Cons ? current.car : current;
    const expander = name instanceof LispSymbol ? lisp.cell(name).getProperty(TYPE_EXPANDER) : undefined;
    if (expander === undefined || expander === null) return current;
    current = lisp.function(expander).call(current instanceof Cons ? listToArray(current.cdr) : []);
  }
  throw misuse("Type expands without end", type);
}

const predicateNames = /* @__PURE__ */ new WeakMap<LispSymbol, { short: LispSymbol; long: LispSymbol }>();

/** The name of the predicate for the type of this name, which need not be defined. */
function predicateOf(lisp: Lisp, type: LispSymbol): Value {
  const declared = lisp.cell(type).getProperty(TYPE_PREDICATE);
  if (declared !== undefined) return declared;
  if (Object.hasOwn(IRREGULAR_PREDICATES, type.name)) return reference(IRREGULAR_PREDICATES[type.name]);
  let names = predicateNames.get(type);
  if (names === undefined) {
    names = { short: symbol(`${type.name}p`), long: symbol(`${type.name}-p`) };
    predicateNames.set(type, names);
  }
  const { short, long } = names;
  // A standard type stays what it is, whatever a program defines.
  const builtin = lisp.libraryName(short) ?? lisp.libraryName(long);
  if (builtin !== undefined) return reference(builtin);
  return lisp.cell(short).definition === undefined ? long : short;
}

function isOpen(bound: Value | undefined): bound is undefined {
  return bound === undefined || bound === null || isNamed(bound, "*");
}

/** Whether a number is on the inner side of `bound`, which is a lower one for a `direction` of 1. */
function isWithin(value: Value, bound: Value | undefined, direction: 1 | -1): boolean {
  if (isOpen(bound)) return true;
  const limit = bound instanceof Cons ? bound.car : bound;
  if (!isNumber(limit)) throw misuse("Bad bound in type spec", bound);
  if (!isNumber(value)) return false;
  const order = compareNumbers(value, limit) * direction;
  return bound instanceof Cons ? order > 0 : order >= 0;
}

function fitsBits(value: Value, bits: Value | undefined, signed: boolean): boolean {
  if (!isInteger(value) || (!signed && value < 0)) return false;
  if (isOpen(bits)) return true;
  if (typeof bits !== "number" || bits < 1) throw misuse("Bad size in type spec", bits);
  const excess = BigInt(value) >> BigInt(signed ? bits - 1 : bits);
  return excess === 0n || excess === -1n;
}

/** `wanted` is a rank, or a list of sizes. Only a dialect with `array-dimensions` has more than one dimension. */
function hasDimensions(lisp: Lisp, value: Value, wanted: Value | undefined): boolean {
  if (wanted === undefined || isNamed(wanted, "*")) return true;
  const sizes = isArray(value)
    ? [arrayLength(value)]
    : listToArray(lisp.call(reference("array-dimensions"), value));
  if (typeof wanted === "number") return sizes.length === wanted;
  const specs = listToArray(wanted);
  return specs.length === sizes.length && specs.every((size, axis) => isOpen(size) || size === sizes[axis]);
}

function hasCompoundType(lisp: Lisp, value: Value, type: Cons): boolean {
  const args = listToArray(type.cdr);
  const [first, second] = args;
  const has = (part: Value): boolean => hasType(lisp, value, part);
  const hasLength = (size: Value | undefined): boolean =>
    isOpen(size) || eql(lisp.call(reference("length"), value), size);
  const name = type.car instanceof LispSymbol ? type.car.name : "";
  switch (name) {
    case "and":
      return args.every(has);
    case "or":
      return args.some(has);
    case "not":
      return !has(first ?? null);
    case "member":
    case "member*":
    case "eql":
      return args.some((item) => eql(item, value));
    case "satisfies":
      return lisp.call(first ?? null, value) !== null;
    case "mod":
      return isInteger(value) && value >= 0 && isWithin(value, form(first ?? null), -1);
    case "signed-byte":
    case "unsigned-byte":
      return fitsBits(value, first, name === "signed-byte");
    case "cons":
      return (
        value instanceof Cons &&
        (isOpen(first) || hasType(lisp, value.car, first)) &&
        (second === undefined || isNamed(second, "*") || hasType(lisp, value.cdr, second))
      );
    case "string":
    case "bit-vector":
    case "simple-string":
    case "simple-vector":
      return has(type.car) && hasLength(first);
    case "vector":
      return has(type.car) && hasLength(second);
    case "array":
    case "simple-array":
      return has(type.car) && hasDimensions(lisp, value, second);
    case "function":
      return has(type.car);
    default:
      if (!/^(?:integer|rational|real|number|(?:\w+-)?float)$/.test(name))
        throw misuse("Bad type spec", type);
      return has(type.car) && isWithin(value, first, 1) && isWithin(value, second, -1);
  }
}

export function hasType(lisp: Lisp, value: Value, specifier: Value): boolean {
  const type = expandType(lisp, specifier);
  if (type === null || type === t) return type === t;
  if (type instanceof Cons) return hasCompoundType(lisp, value, type);
  if (!(type instanceof LispSymbol)) throw misuse("Bad type spec", type);
  if (type.name === "boolean") return value === null || value === t;
  if (type.name === "signed-byte") return isInteger(value);
  if (type.name === "unsigned-byte") return isInteger(value) && value >= 0;
  return lisp.call(predicateOf(lisp, type), value) !== null;
}

/** The form that tests the value of `subject`: a call of the type's predicate, where it has one by now. */
export function typeTest(lisp: Lisp, subject: Value, specifier: Value): Value {
  const type = expandType(lisp, specifier);
  const predicate = type instanceof LispSymbol && type !== t ? predicateOf(lisp, type) : null;
  const isDefined = predicate !== null && lisp.indirectFunction(predicate) !== undefined;
  return isDefined ? form(predicate, subject) : form("typep", subject, quote(type));
}
