import {
  Char,
  isCharCode,
  isNumber,
  LispError,
  type LispNumber,
  LispString,
  Ratio,
  symbol,
  toFloat,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, defineState, defun } from "../../plugin/index.js";
import { impliedInteger } from "../numbers/operands.js";
import { integerPart } from "../numbers/rounding.js";
import { floatNotation } from "../printing/float-notation.js";
import { printing } from "../printing/printing.js";
import { type Count, type Directive, parseTemplate, type Template } from "./directives.js";
import { checkLength } from "./length.js";

export interface Formatting {
  /** What Lisp's `format` gives. */
  format(control: string, args: readonly Value[]): string;
}

type Print = (value: Value, escaped: boolean) => string;

/** A converted argument. Zeros for padding go between the two parts. */
interface Field {
  readonly prefix: string;
  readonly body: string;
  readonly zeroPaddable: boolean;
}

const RADIXES: Readonly<Record<string, { radix: number; c: string; lisp: string }>> = {
  b: { radix: 2, c: "", lisp: "#b" },
  o: { radix: 8, c: "", lisp: "#o" },
  x: { radix: 16, c: "0x", lisp: "#x" },
  X: { radix: 16, c: "0X", lisp: "#x" },
};
const DECIMAL = { radix: 10, c: "", lisp: "" };
const DEFAULT_DECIMALS = 6;
const CACHED_TEMPLATES = 512;
const CACHED_LENGTH = 1024;

function mismatch({ conversion }: Directive, value: Value): LispError {
  return new LispError("syntax-error", [
    `Format specifier %${conversion} doesn't match argument type`,
    value,
  ]);
}

function numberFor(directive: Directive, value: Value): LispNumber {
  const number = isNumber(value) ? value : impliedInteger(value);
  if (number === undefined) throw mismatch(directive, value);
  return number;
}

function signOf(negative: boolean, flags: string): string {
  if (negative) return "-";
  if (flags.includes("+")) return "+";
  return flags.includes(" ") ? " " : "";
}

function rationalField(directive: Directive, value: Value, precision: number | undefined): Field {
  const { conversion, flags } = directive;
  const { radix, c, lisp } = RADIXES[conversion] ?? DECIMAL;
  const number = numberFor(directive, value);
  const top = number instanceof Ratio ? number.numerator : integerPart(number, "format");
  if (conversion === "u" && top < 0) throw mismatch(directive, value);

  let body = top === 0 && precision === 0 ? "" : (top < 0 ? -top : top).toString(radix);
  if (precision !== undefined) body = body.padStart(precision, "0");
  if (number instanceof Ratio) body += `/${number.denominator.toString(radix)}`;
  if (conversion === "X") body = body.toUpperCase();

  let marker = "";
  if (flags.includes("&")) marker = lisp;
  else if (flags.includes("#") && radix === 8) marker = body.startsWith("0") ? "" : "0";
  else if (flags.includes("#") && top !== 0) marker = c;
  const sign = signOf(top < 0, flags);
  const prefix = flags.includes("~") ? marker + sign : sign + marker;
  return { prefix, body, zeroPaddable: precision === undefined };
}

function floatField(directive: Directive, value: Value, precision = DEFAULT_DECIMALS): Field {
  const { conversion, flags } = directive;
  const number = toFloat(numberFor(directive, value));
  const style = conversion.toLowerCase();
  const finite = Number.isFinite(number);
  let body = Number.isNaN(number) ? "nan" : "inf";
  if (finite) body = floatNotation(Math.abs(number), style, precision, flags.includes("#"));
  return {
    prefix: signOf(number < 0 || Object.is(number, -0), flags),
    body: style === conversion ? body : body.toUpperCase(),
    zeroPaddable: finite,
  };
}

function charField(value: Value): Field {
  if (!(value instanceof Char) && !isCharCode(value)) throw wrongType("characterp", value);
  return textField(String.fromCodePoint(value instanceof Char ? value.code : value), undefined);
}

function textField(text: string, precision: number | undefined): Field {
  const body = precision === undefined ? text : new LispString(text).slice(0, precision);
  return { prefix: "", body, zeroPaddable: true };
}

function convert(directive: Directive, value: Value, precision: number | undefined, print: Print): Field {
  switch (directive.conversion) {
    case "s":
      return textField(value instanceof LispString ? value.text : print(value, false), precision);
    case "S":
      return textField(print(value, true), precision);
    case "c":
      return charField(value);
    case "f":
    case "e":
    case "E":
    case "g":
    case "G":
      return floatField(directive, value, precision);
    default:
      return rationalField(directive, value, precision);
  }
}

function pad({ prefix, body, zeroPaddable }: Field, { flags, padding }: Directive, width: number): string {
  if (width === 0) return prefix + body;
  const missing = Math.max(0, Math.abs(width) - prefix.length - new LispString(body).length);
  if (width < 0 || flags.includes("-")) return prefix + body + padding.repeat(missing);
  if (zeroPaddable && flags.includes("0")) return prefix + "0".repeat(missing) + body;
  return padding.repeat(missing) + prefix + body;
}

function resolve(count: Count, args: readonly Value[]): number {
  const value = typeof count === "number" ? count : args[count.argument];
  if (typeof value !== "number") throw wrongType("fixnump", value);
  checkLength(Math.abs(value));
  return value;
}

function expand(directive: Directive, args: readonly Value[], print: Print): string {
  const value = args[directive.argument];
  if (directive.bare) {
    if (typeof value === "number" && directive.conversion === "d") return String(value);
    if (value instanceof LispString && directive.conversion === "s") return value.text;
  }
  const precision = directive.precision === undefined ? -1 : resolve(directive.precision, args);
  const field = convert(directive, value, precision < 0 ? undefined : precision, print);
  return pad(field, directive, resolve(directive.width, args));
}

export const formatting = defineState((lisp): Formatting => {
  const printer = lisp.state(printing);
  const print: Print = (value, escaped) => printer.text(value, { escape: escaped });
  const templates = new Map<string, Template>();

  function templateOf(control: string): Template {
    let template = templates.get(control);
    if (template === undefined) {
      template = parseTemplate(control);
      if (templates.size >= CACHED_TEMPLATES) templates.clear();
      if (control.length <= CACHED_LENGTH) templates.set(control, template);
    }
    return template;
  }

  return {
    format(control, args) {
      const { pieces, argumentCount } = templateOf(control);
      if (args.length < argumentCount) {
        throw new LispError("wrong-number-of-arguments", [symbol("format"), args.length, control]);
      }
      let text = "";
      for (let index = 0; index < pieces.length; index++) {
        const piece = pieces[index];
        const part = typeof piece === "string" ? piece : expand(piece, args, print);
        checkLength(text.length + part.length);
        text += part;
      }
      return text;
    },
  };
});

export const format: Definition = defun(
  "format",
  [arg.text("CONTROL-STRING"), arg.any("ARGUMENTS").rest, formatting],
  `Return CONTROL-STRING with each directive replaced by the next of ARGUMENTS.
A directive is %[POSITION$][FLAGS][WIDTH][.PRECISION]CONVERSION, and %% is a percent sign.
Conversions: s as \`princ' prints, S as \`prin1' prints, c a character; d, i or u decimal, b binary, o octal,
x or X hexadecimal; f a float with fixed decimals, e or E with an exponent, g or G as suits its size.
POSITION counts ARGUMENTS from 1. A WIDTH or PRECISION of * is taken from the next argument.
Flags: - pads on the right, 0 with zeros, !C with the character C; + or a space goes before a number that
has no sign; # marks the radix as C does, & as Lisp does, and ~ puts that mark before the sign.`,
  (control, args, formatter) => new LispString(formatter.format(control, args)),
);
