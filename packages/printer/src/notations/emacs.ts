const SPECIAL_IN_SYMBOL = /[\0- "#'(),.;?[\\\]`\xa0\ufeff]/g;
const LINE_BREAKS: Readonly<Record<number, string>> = { 10: "\\n", 12: "\\f" };
const QUOTE = 34;
const BACKSLASH = 92;

/** Most names are letters, and then letters, digits, dashes and colons. */
function isOrdinary(name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    const isLetter = (code >= 0x61 && code <= 0x7a) || code === 0x3a;
    if (!isLetter && (index === 0 || !(code === 0x2d || (code >= 0x30 && code <= 0x39)))) return false;
  }
  return true;
}

export function emacsSymbol(name: string, numeral: RegExp): string {
  if (name === "") return "##";
  return isOrdinary(name)
    ? name
    : (numeral.test(name) && !name.startsWith(".") ? "\\" : "") + name.replace(SPECIAL_IN_SYMBOL, "\\$&");
}

/** `surrogate` writes half a surrogate pair, which no encoding can save. */
export function emacsString(
  text: string,
  escapeNewlines: boolean,
  surrogate: (code: number) => string,
  lineBreaks = LINE_BREAKS,
): string {
  let escaped = "";
  let done = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    let replacement: string;
    if (code === QUOTE) replacement = '\\"';
    else if (code === BACKSLASH) replacement = "\\\\";
    else if (escapeNewlines && code in lineBreaks) replacement = lineBreaks[code];
    else if (code < 0xd800 || code > 0xdfff) continue;
    else if (text.codePointAt(index) === code) replacement = surrogate(code);
    else {
      index++;
      continue;
    }
    escaped += text.slice(done, index) + replacement;
    done = index + 1;
  }
  return done === 0 ? text : escaped + text.slice(done);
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
