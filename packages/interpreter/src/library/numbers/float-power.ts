// Engines' own powers can be off by one bit: in V8, 10 ** -5 is not 1e-5. The error is found by comparing
// logarithms that have twice the usual precision, each as the sum of two floats.

type Wide = readonly [high: number, low: number];

const LN2: Wide = [Math.LN2, 2.3190468138462996e-17];
const THIRD: Wide = [1 / 3, 2 ** -54 / 3];
const FIFTH: Wide = [1 / 5, -(2 ** -54) / 5];
const SPLITTER = 2 ** 27 + 1;
/** Within these bounds, no step below overflows or underflows. */
const [SMALLEST, LARGEST] = [1e-290, 1e290];
const LAST_DIVISOR = 31;
/** Up to this power the result may lie just midway between two floats, and multiplying finds that exactly. */
const FEW_FACTORS = 34;

function exactSum(a: number, b: number): Wide {
  const sum = a + b;
  const part = sum - a;
  return [sum, a - (sum - part) + (b - part)];
}

function upperHalf(value: number): number {
  const spread = value * SPLITTER;
  return spread - (spread - value);
}

function add(a: Wide, b: Wide): Wide {
  const sum = exactSum(a[0], b[0]);
  return exactSum(sum[0], sum[1] + a[1] + b[1]);
}

function multiply(a: Wide, b: Wide): Wide {
  const product = a[0] * b[0];
  const x = upperHalf(a[0]);
  const y = upperHalf(b[0]);
  const lost = x * y - product + x * (b[0] - y) + (a[0] - x) * y + (a[0] - x) * (b[0] - y);
  return exactSum(product, lost + a[0] * b[1] + a[1] * b[0]);
}

function divide(a: number, b: Wide): Wide {
  const quotient = a / b[0];
  return exactSum(quotient, add([a, 0], multiply([-quotient, 0], b))[0] / b[0]);
}

/** By the series 2(s + s³/3 + s⁵/5 + ...), where s = (m - 1)/(m + 1) for a mantissa m near 1. */
function logarithm(value: number): Wide {
  const exponent = Math.round(Math.log2(value));
  const mantissa = value / 2 ** exponent;
  const s = divide(mantissa - 1, exactSum(mantissa, 1));
  const square = multiply(s, s);
  let rest = 0;
  for (let divisor = LAST_DIVISOR; divisor >= 7; divisor -= 2) rest = (rest + 1 / divisor) * square[0];
  const fromFifth = multiply(square, add(FIFTH, [rest, 0]));
  const fromThird = multiply(square, add(THIRD, fromFifth));
  return add(multiply(LN2, [exponent, 0]), multiply([2 * s[0], 2 * s[1]], add([1, 0], fromThird)));
}

function product(factor: number, count: number): number {
  let result: Wide = [factor, 0];
  for (let done = 1; done < count; done++) result = multiply(result, [factor, 0]);
  return result[0];
}

function isModerate(value: number): boolean {
  return Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST;
}

/** The float nearest to `base` to the `power`, as C's `pow` gives it. */
export function floatPower(base: number, power: number): number {
  if (power === 2) return base * base;
  // JavaScript alone makes a NaN of these.
  if (base === 1 || (base === -1 && Math.abs(power) === Infinity)) return 1;
  const rough = base ** power;
  if (power === 0.5 || !(isModerate(base) && isModerate(power) && isModerate(rough))) return rough;
  if (Number.isInteger(power) && power > 0 && power <= FEW_FACTORS) return product(base, power);
  const error = add(multiply(logarithm(Math.abs(base)), [-power, 0]), logarithm(Math.abs(rough)));
  return rough - rough * error[0];
}
