import { car, cdr, type LispObject, Ratio, type Rational, symbol, t, type Value } from "@xelisp/data";
import { type Definition, defvar, type Lisp, type PrintStyle, printing } from "@xelisp/interpreter";
import { errorMessage } from "@xelisp/interpreter/library";
import { Condition, carriedBy, report } from "../conditions/condition.js";
import { MultiArray } from "../data/array-objects.js";
import { capitalizeWords } from "../data/strings.js";

type Options = ReturnType<ReturnType<PrintStyle["options"]>>;
type Shape = ReturnType<NonNullable<Options["shape"]>>;

const RADIX_MARKS: Readonly<Record<number, string>> = { 2: "#b", 8: "#o", 16: "#x" };

const variables = [
  defvar(
    "*print-case*",
    symbol(":upcase"),
    "How to print the names of symbols: :upcase, :downcase or :capitalize.",
  ),
  defvar("*print-base*", 10, "The radix in which to print integers and ratios, from 2 to 36."),
  defvar("*print-radix*", null, "Non-nil prints a rational number with a mark of its radix."),
  defvar("*print-pretty*", null, "Non-nil prints 'X, #'X and backquotes as they are written."),
];

export const printerVariables: readonly Definition[] = [
  ...variables,
  defvar("*print-escape*", t, "Whether `write' prints so that the text reads back."),
  defvar("*print-array*", t, "Has no effect: an array is always printed with its items."),
  defvar("*print-right-margin*", null, "The width that `pprint' keeps within, or nil for 80."),
];

function symbolWriter(style: Value): Options["symbol"] {
  if (style !== symbol(":downcase") && style !== symbol(":capitalize")) return undefined;
  return (text) => {
    if (/[|\p{Ll}]/u.test(text)) return text;
    return style === symbol(":downcase") ? text.toLowerCase() : capitalizeWords(text.toLowerCase());
  };
}

function rationalWriter(base: Value, isMarked: boolean): Options["rational"] {
  if (base === 10 && !isMarked) return undefined;
  // The error that a wrong base deserves could not be printed.
  const radix = typeof base === "number" && base >= 2 && base <= 36 ? base : 10;
  return (value: Rational) => {
    const terms = value instanceof Ratio ? [value.numerator, value.denominator] : [value];
    const digits = terms.map((term) => term.toString(radix).toUpperCase()).join("/");
    if (!isMarked) return digits;
    return radix === 10 && terms.length === 1 ? `${digits}.` : (RADIX_MARKS[radix] ?? `#${radix}r`) + digits;
  };
}

function shapeOf(lisp: Lisp, object: LispObject, escaped: boolean): Shape {
  if (object instanceof Condition && !escaped)
    return { open: "", parts: [report(lisp, object)], close: "", spaced: false };
  if (!(object instanceof MultiArray)) return undefined;
  const rank = object.dimensions.length;
  if (rank > 0) return { open: `#${rank}A(`, parts: object.rows(), close: ")", spaced: true };
  const text = lisp.state(printing).text(object.items[0], { escape: escaped });
  return { open: "", parts: [`#0A${text}`], close: "", spaced: false };
}

export const printStyle: PrintStyle = {
  runsLisp: true,
  options(lisp) {
    const [style, base, radix, pretty] = variables.map(({ name }) => lisp.cell(name));
    const shape: Options["shape"] = (object, escaped) => shapeOf(lisp, object, escaped);
    return () => ({
      shape,
      symbol: symbolWriter(style.peek() ?? null),
      rational: rationalWriter(base.peek() ?? null, Boolean(radix.peek())),
      abbreviate: Boolean(pretty.peek()),
    });
  },
  errorMessage(lisp, error, print) {
    const condition = carriedBy(lisp, error);
    if (condition === undefined) return errorMessage(lisp, error, print);
    // The report of a `simple-error` was made when it was signalled.
    return print(car(cdr(error)), false);
  },
};
