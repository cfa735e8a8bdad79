import {
  Cons,
  compareNumbers,
  divide,
  Float,
  type Integer,
  integer,
  isInteger,
  type LispNumber,
  multiply,
  Ratio,
  subtract,
  toFloat,
  toRational,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defineState, defpredicate, defun, reference } from "@xelisp/interpreter";

const power = defineState((lisp) => lisp.function(reference("expt")));
/** The library's functions on bits, which count their own work. */
const bits = defineState((lisp) => {
  const [and, not, ash] = ["logand", "lognot", "ash"].map((name) => lisp.function(reference(name)));
  return {
    and: (a: Value, b: Value) => and.call([a, b]),
    shift: (value: Value, count: number) => ash.call([value, count]),
    mask: (size: number) => not.call([ash.call([-1, size])]),
  };
});

const byteSpecifier = arg.converted((value) => {
  if (value instanceof Cons && typeof value.car === "number" && typeof value.cdr === "number")
    return { size: value.car, position: value.cdr };
  throw wrongType("byte-specifier-p", value);
});

/** The first convergent of a float's continued fraction that is the same float. */
function rationalize(number: LispNumber): LispNumber {
  const exact = toRational(number);
  if (!(number instanceof Float && exact instanceof Ratio)) return exact;
  const sign: Integer = number.value < 0 ? -1 : 1;
  let [top, bottom] = [BigInt(exact.numerator) * BigInt(sign), BigInt(exact.denominator)];
  let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n];
  for (;;) {
    const whole = top / bottom;
    [top, bottom] = [bottom, top % bottom];
    [p, q, lastP, lastQ] = [whole * p + lastP, whole * q + lastQ, p, q];
    const candidate = multiply(sign, divide(integer(p), integer(q)));
    if (bottom === 0n || toFloat(candidate) === number.value) return candidate;
  }
}

export const numbers: readonly Definition[] = [
  defun(
    "expt",
    [power, arg.number("BASE"), arg.number("POWER")],
    "Return BASE to the POWER. It is exact if BASE is rational and POWER an integer.",
    (raise, base, exponent) => {
      const isInverse = isInteger(exponent) && exponent < 0 && !(base instanceof Float);
      return isInverse ? raise.call([divide(1, base), subtract(0, exponent)]) : raise.call([base, exponent]);
    },
  ),
  defun(
    "signum",
    [arg.number("NUMBER")],
    "Return -1, 0 or 1 as NUMBER is negative, zero or positive: a float for a float.",
    (number) =>
      number instanceof Float ? new Float(Math.sign(number.value)) : Math.sign(compareNumbers(number, 0)),
  ),
  defun(
    "rational",
    [arg.number("NUMBER")],
    "Return the exact value of NUMBER, as an integer or a ratio.",
    toRational,
  ),
  defun(
    "rationalize",
    [arg.number("NUMBER")],
    "Return an integer or a ratio of small terms that is NUMBER, as far as a float can tell.",
    rationalize,
  ),
  defpredicate(
    "logbitp",
    [bits, arg.natural("INDEX"), arg.integer("INTEGER")],
    "Return t if bit INDEX of INTEGER is 1.",
    ({ and, shift }, index, value) => and(shift(value, -index), 1) === 1,
  ),
  defpredicate(
    "logtest",
    [bits, arg.integer("INTEGER1"), arg.integer("INTEGER2")],
    "Return t if some bit is 1 in both integers.",
    ({ and }, a, b) => and(a, b) !== 0,
  ),
  defun(
    "byte",
    [arg.natural("SIZE"), arg.natural("POSITION")],
    "Return what tells `ldb' to take SIZE bits from bit POSITION up.",
    (size, position) => new Cons(size, position),
  ),
  defun(
    "ldb",
    [bits, byteSpecifier("BYTE"), arg.integer("INTEGER")],
    "Return the bits of INTEGER that BYTE specifies.",
    ({ and, shift, mask }, { size, position }, value) => and(shift(value, -position), mask(size)),
  ),
];
