const SPECIAL_IN_SYMBOL = /[\0- "#'(),.;?[\\\]`\xa0\ufeff]/g;
/** With half a surrogate pair, which no encoding can save. */
const SPECIAL_IN_STRING = /["\\\n\f\ud800-\udfff]/gu;
const MAYBE_SPECIAL_IN_STRING = /["\\\n\f\ud800-\udfff]/;

export function emacsSymbol(name: string, numeral: RegExp): string {
  if (name === "") return "##";
  return (numeral.test(name) ? "\\" : "") + name.replace(SPECIAL_IN_SYMBOL, "\\$&");
}

export function emacsString(
  text: string,
  escapeNewlines: boolean,
  surrogate: (code: number) => string,
): string {
  if (!MAYBE_SPECIAL_IN_STRING.test(text)) return `"${text}"`;
  const escaped = text.replace(SPECIAL_IN_STRING, (char) => {
    if (char === '"' || char === "\\") return `\\${char}`;
    if (char > "\f") return surrogate(char.charCodeAt(0));
    if (!escapeNewlines) return char;
    return char === "\n" ? "\\n" : "\\f";
  });
  return `"${escaped}"`;
}

export function unicodeEscape(code: number): string {
  return `\\u${code.toString(16).padStart(4, "0")}`;
}

/** The fewest digits that read back, laid out as C's `%g` does at `precision` or more. */
export function emacsFloat(value: number, precision: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e15) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  if (Number.isNaN(value)) return "0.0e+NaN";
  if (size === Infinity) return value < 0 ? "-1.0e+INF" : "1.0e+INF";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(/\D/g, "").length;
  if (size > 1 && Number(exponent) < Math.max(precision, digits))
    return Number.isInteger(value) ? `${value}.0` : `${value}`;
  return `${mantissa}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}
