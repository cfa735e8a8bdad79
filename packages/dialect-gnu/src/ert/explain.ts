import {
  Cons,
  GnuObject,
  isSymbol,
  LispString,
  listToArray,
  spend,
  spendBulk,
  symbol,
  symbolName,
  type Value,
} from "@xelisp/data";
import { signedEqual } from "@xelisp/data/internal";
import { arg, type Definition, defalias, defproperty, defun, form, type Lisp } from "@xelisp/interpreter";

/** Below this, two values are only said to differ. */
const MAX_DEPTH = 200;
const MAX_CODE_POINT = 0x10ffff;

function atom(value: Value): Value {
  if (typeof value !== "number") return value;
  const char =
    value >= 0 && value <= MAX_CODE_POINT ? [new LispString(`?${String.fromCodePoint(value)}`)] : [];
  return form(value, new LispString(`#x${value.toString(16)}`), ...char);
}

function arrayItems(lisp: Lisp, value: Value): readonly Value[] | undefined {
  if (value instanceof GnuObject && value.type === "record") return value.slots;
  return Array.isArray(value) || value instanceof LispString || lisp.call("bool-vector-p", value)
    ? listToArray(lisp.call("append", value, null))
    : undefined;
}

/** Where two values first differ, or nil if they are equal. */
function explain(lisp: Lisp, a: Value, b: Value, depth = 0): Value {
  spend(1);
  for (const each of [a, b]) spendBulk(isSymbol(each) ? symbolName(each).length : 0);
  if (signedEqual(a, b)) return null;
  if (depth > MAX_DEPTH) return form("different-values", a, b);
  const compare = (kinds: string, step: string, left: readonly Value[], right: readonly Value[]): Value => {
    const found = left.findIndex((item, index) => index >= right.length || !signedEqual(item, right[index]));
    const at = found < 0 ? left.length : found;
    if (left.length !== right.length)
      return form(`${kinds}-of-different-length`, left.length, right.length, a, b, "first-mismatch-at", at);
    return found < 0
      ? form("different-atoms", a, b)
      : form(step, at, explain(lisp, left[at], right[at], depth + 1));
  };
  if (lisp.call("type-of", a) !== lisp.call("type-of", b)) return form("different-types", a, b);
  if (a instanceof Cons && b instanceof Cons) {
    const [isProper, isOtherProper] = [a, b].map((each) => lisp.call("proper-list-p", each) !== null);
    if (isProper !== isOtherProper) return form("one-list-proper-one-improper", a, b);
    if (isProper) return compare("proper-lists", "list-elt", listToArray(a), listToArray(b));
    const side = signedEqual(a.car, b.car) ? "cdr" : "car";
    return form(side, explain(lisp, a[side], b[side], depth + 1));
  }
  const [left, right] = [arrayItems(lisp, a), arrayItems(lisp, b)];
  if (left && right) return compare("arrays", "array-elt", left, right);
  if (isSymbol(a) && isSymbol(b) && symbolName(a) === symbolName(b))
    return form("different-symbols-with-the-same-name", a, b);
  return form("different-atoms", atom(a), atom(b));
}

function explainProperties(lisp: Lisp, a: Value, b: Value): Value {
  if (!signedEqual(a, b) || !(a instanceof LispString)) return explain(lisp, a, b);
  for (let index = 0; index < a.length; index++) {
    const [left, right] = [a, b].map((each) => lisp.call("substring", each, index, index + 1));
    if (lisp.call("equal-including-properties", left, right) !== null) continue;
    const lists = [left, right].map((each) => lisp.call("text-properties-at", 0, each));
    return form("char", index, new LispString(String(left)), form("different-properties", ...lists));
  }
  return null;
}

const two = [arg.lisp, arg.any("A"), arg.any("B")] as const;
const explainer = (name: string, by: string) => defproperty(name, "ert-explainer", () => symbol(by));

export const explainers: readonly Definition[] = [
  defun("ert--explain-equal", two, "Say where A and B differ, or return nil.", (lisp, a, b) =>
    explain(lisp, a, b),
  ),
  defun("ert--explain-string-equal", two, "Say where two strings or symbols differ.", (lisp, a, b) => {
    const [left, right] = [a, b].map((each) => (isSymbol(each) ? new LispString(symbolName(each)) : each));
    return explain(lisp, left, right);
  }),
  defun(
    "ert--explain-equal-including-properties",
    two,
    "Say where A and B or their text properties differ.",
    explainProperties,
  ),
  defalias("ert-equal-including-properties", "equal-including-properties"),
  explainer("equal", "ert--explain-equal"),
  explainer("string-equal", "ert--explain-string-equal"),
  explainer("equal-including-properties", "ert--explain-equal-including-properties"),
];
