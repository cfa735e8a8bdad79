import {
  Cons,
  isNumber,
  isSymbol,
  LispError,
  type LispSymbol,
  listToArray,
  spendBulk,
  symbolName,
  toFloat,
  type Value,
} from "@xelisp/data";
import { sameText } from "@xelisp/data/internal";
import {
  arg,
  type Definition,
  defineState,
  defpredicate,
  defroutine,
  defvar,
  type Lisp,
  type Routine,
} from "../../plugin/index.js";
import { load, runAfterLoad } from "./files.js";

const XEMACS_VERSION = 21.05;

const beingRequired = defineState(() => new Set<Value>());

function bareName(feature: LispSymbol | null): string {
  const name = symbolName(feature);
  spendBulk(name.length);
  return name.replace(/^:/, "");
}

function hasFeature(lisp: Lisp, expression: Value): boolean {
  if (isSymbol(expression)) {
    const name = bareName(expression);
    return listToArray(lisp.cell("features").get()).some(
      (feature) => isSymbol(feature) && sameText(bareName(feature), name),
    );
  }
  if (isNumber(expression)) return XEMACS_VERSION >= toFloat(expression);
  const [operator, ...operands] = expression instanceof Cons ? listToArray(expression) : [];
  const name = isSymbol(operator) ? bareName(operator) : undefined;
  if (name === "and") return operands.every((operand) => hasFeature(lisp, operand));
  if (name === "or") return operands.some((operand) => hasFeature(lisp, operand));
  if (name === "not" && operands.length === 1) return !hasFeature(lisp, operands[0]);
  throw new LispError("invalid-read-syntax", ["Invalid feature expression", expression]);
}

function* requireFeature(
  lisp: Lisp,
  feature: LispSymbol | null,
  file = symbolName(feature),
  isOptional = false,
): Routine {
  if (hasFeature(lisp, feature)) return feature;
  const pending = lisp.state(beingRequired);
  if (pending.has(feature)) throw new LispError("invalid-state", ["Recursive require of a feature", feature]);
  pending.add(feature);
  try {
    if ((yield* load(lisp, file, isOptional)) === null) return null;
  } finally {
    pending.delete(feature);
  }
  if (hasFeature(lisp, feature)) return feature;
  throw new LispError("invalid-state", ["Required feature was not provided", feature]);
}

export const features: readonly Definition[] = [
  defvar("features", null, "The features that have been provided."),
  defpredicate(
    "featurep",
    [arg.cells, arg.any("FEXP")],
    "Return t if FEXP holds: a feature that is provided, a version such as 21.04 that this is at least, or\n(and FEXP...), (or FEXP...) or (not FEXP).",
    hasFeature,
  ),
  defroutine(
    "provide",
    [arg.lisp, arg.symbol("FEATURE")],
    "Add FEATURE to `features', and return it.",
    function* (lisp, feature) {
      const provided = lisp.cell("features");
      if (!hasFeature(lisp, feature)) provided.set(new Cons(feature, provided.get()));
      // A file that provides its feature at its top has not been loaded yet.
      if (lisp.cell("load-in-progress").get() === null) yield* runAfterLoad(lisp, symbolName(feature));
      return feature;
    },
  ),
  defroutine(
    "require",
    [arg.lisp, arg.symbol("FEATURE"), arg.text("FILENAME").optional, arg.boolean("NOERROR").optional],
    "Unless FEATURE is provided, load FILENAME or the file of its name, which must provide it. Return FEATURE.\nWith NOERROR, return nil if there is no such file.",
    requireFeature,
  ),
];
