import { Cons, isList, LispSymbol, listToArray, spend, t, type Value } from "@xelisp/data";
import { arg, type Definition, defvalues, type Lisp } from "@xelisp/interpreter";
import { definedStructures, expandType, isCallTo } from "@xelisp/interpreter/library";
import { conditionTypes } from "../conditions/types.js";

/** The standard types, each with those just above it. */
const PARENTS: Readonly<Record<string, readonly string[]>> = {
  bit: ["fixnum"],
  fixnum: ["integer"],
  bignum: ["integer"],
  integer: ["rational"],
  ratio: ["rational"],
  rational: ["real"],
  "single-float": ["float"],
  "double-float": ["float"],
  float: ["real"],
  real: ["number"],
  number: ["atom"],
  null: ["boolean", "list"],
  boolean: ["symbol"],
  keyword: ["symbol"],
  symbol: ["atom"],
  cons: ["list"],
  list: ["sequence"],
  sequence: [],
  "simple-string": ["string"],
  "simple-vector": ["vector"],
  string: ["vector"],
  "bit-vector": ["vector"],
  vector: ["array", "sequence"],
  array: ["atom"],
  character: ["atom"],
  function: ["atom"],
  "hash-table": ["atom"],
  stream: ["atom"],
  "structure-object": ["atom"],
  atom: [],
};

function ancestors(name: string): string[] {
  return [name, ...PARENTS[name].flatMap(ancestors)];
}

/** One that is kept as a list or a vector is no type of its own. */
function structureLineage(lisp: Lisp, type: LispSymbol): string[] | undefined {
  const description = lisp.state(definedStructures).get(type)?.description;
  if (description === undefined || description.type !== undefined) return undefined;
  const names = [type.name];
  for (let { parent } = description; parent !== undefined; parent = parent.parent)
    names.push(parent.name.name);
  return [...names, ...ancestors("structure-object")];
}

/** The names of a type and of all above it. Undefined where they are not known. */
function lineageOf(lisp: Lisp, type: Value): string[] | undefined {
  if (!(type instanceof LispSymbol)) return undefined;
  if (type === t) return [];
  if (Object.hasOwn(PARENTS, type.name)) return ancestors(type.name);
  const conditions = lisp.state(conditionTypes).lineage(type);
  return conditions.length > 0
    ? ["atom", ...conditions.map(({ name }) => name.name)]
    : structureLineage(lisp, type);
}

/** Undefined where it cannot tell. */
function isSubtype(lisp: Lisp, narrow: Value, wide: Value): boolean | undefined {
  spend(1);
  const [lower, upper] = [narrow, wide].map((type) => expandType(lisp, type));
  if (lower === null || upper === t || lower === upper) return true;
  if (isCallTo(lower, "or")) {
    const answers = listToArray(lower.cdr).map((part) => isSubtype(lisp, part, upper));
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
  }
  if (isCallTo(upper, "or"))
    return listToArray(upper.cdr).some((part) => isSubtype(lisp, lower, part)) || undefined;
  // `(integer 0 9)` is within all that `integer` is within, and perhaps more.
  if (lower instanceof Cons) return (!isList(lower.car) && isSubtype(lisp, lower.car, upper)) || undefined;
  const lineage = lineageOf(lisp, lower);
  if (lineage === undefined || !(upper instanceof LispSymbol) || lineageOf(lisp, upper) === undefined)
    return undefined;
  return lineage.includes(upper.name);
}

export const subtypes: readonly Definition[] = [
  defvalues(
    "subtypep",
    [arg.lisp, arg.any("TYPE1"), arg.any("TYPE2"), arg.any("ENVIRONMENT").optional],
    "Return t if every object of TYPE1 is of TYPE2, and then whether the answer is certain.\nIt knows the standard types and those of conditions and structures.",
    (lisp, narrow, wide) => {
      const answer = isSubtype(lisp, narrow, wide);
      return [answer ? t : null, answer === undefined ? null : t];
    },
  ),
];
