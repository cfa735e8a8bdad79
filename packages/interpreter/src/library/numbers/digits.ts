import { type Integer, integer, outOfRange, spendBulk } from "@xelisp/data";
import { checkIntegerSize } from "@xelisp/data/internal";

const STANDARD_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const DECIMAL_DIGIT = /\p{Nd}/u;
/** So many digits of any radix up to 36 make a fixnum. */
const CHUNK_DIGITS = 10;

/** Unicode lays out each script's digits from 0 to 9, though some such runs touch. */
function scriptDigit(code: number): number | undefined {
  let before = 0;
  while (DECIMAL_DIGIT.test(String.fromCodePoint(code - before))) before++;
  return before === 0 ? undefined : (before - 1) % 10;
}

function standardWeight(code: number): number | undefined {
  if (code >= 0x80) return scriptDigit(code);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter < 26 ? letter + 10 : undefined;
}

/** The digits of one radix: the standard ones, or the characters of `table` in order of weight. */
export class Digits {
  private readonly table: readonly string[] | undefined;

  constructor(
    readonly radix = 10,
    table?: string,
  ) {
    this.table =
      table === undefined
        ? undefined
        : [...table.slice(0, 2 * STANDARD_DIGITS.length)].slice(0, STANDARD_DIGITS.length);
    const most = (this.table ?? STANDARD_DIGITS).length;
    if (radix < 2 || radix > most) throw outOfRange(radix, 2, most);
  }

  weightOf(code: number): number | undefined {
    const weight = this.table ? this.table.indexOf(String.fromCodePoint(code)) : standardWeight(code);
    return weight !== undefined && weight >= 0 && weight < this.radix ? weight : undefined;
  }

  digitOf(weight: number): string {
    return (this.table ?? STANDARD_DIGITS)[weight];
  }

  write(value: Integer): string {
    const text = value.toString(this.radix);
    spendBulk(text.length);
    if (this.table === undefined) return this.radix > 10 ? text.toUpperCase() : text;
    return text.replace(/\w/g, (digit) => this.digitOf(Number.parseInt(digit, this.radix)));
  }

  /** The natural number that has digits of these weights. Going by halves keeps it below quadratic time. */
  numberOf(weights: readonly number[]): Integer {
    if (weights.length <= CHUNK_DIGITS) return weights.reduce((sum, weight) => sum * this.radix + weight, 0);
    checkIntegerSize(weights.length * Math.log2(this.radix));
    const half = weights.length >> 1;
    const [high, low] = [this.numberOf(weights.slice(0, -half)), this.numberOf(weights.slice(-half))];
    return integer(BigInt(high) * BigInt(this.radix) ** BigInt(half) + BigInt(low));
  }
}
