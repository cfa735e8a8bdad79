import {
  addProperties,
  Float,
  isInteger,
  isSymbol,
  LispError,
  LispString,
  spend,
  symbol,
  symbolName,
  type Value,
} from "@xelisp/data";
import { arg, type Definition, defineState, defun, type Lisp, printing } from "@xelisp/interpreter";
import { checkLength, floatNotation } from "@xelisp/interpreter/library";
import { failure } from "../core/errors/failure.js";
import { repeated } from "./building.js";
import { charText, isPlain, toCharacter } from "./characters.js";
import { countFitting, textWidth } from "./width.js";

interface Directive {
  /** The plain text before it. */
  readonly lead: string;
  /** Where it is in the control string, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
  readonly argument: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

interface Template {
  readonly directives: readonly Directive[];
  readonly tail: string;
}

const DIRECTIVE = /%(?:(\d+)\$)?([-+ #0]*)(\d*)(?:\.(\d*))?(.?)/gsu;
const CACHED_TEMPLATES = 512;
const CACHED_LENGTH = 1024;
const SPACE = 32;
const ZERO = 48;

function parse(control: string): Template {
  const directives: Directive[] = [];
  let end = 0;
  let next = 0;
  for (const match of control.matchAll(DIRECTIVE)) {
    spend(1);
    const [whole, position, flags, width, digits, conversion] = match;
    const start = match.index;
    const lead = control.slice(end, start);
    end = start + whole.length;
    if (position !== undefined) next = Number(position) - 1;
    const argument = conversion === "%" ? -1 : next++;
    const precision = digits === undefined ? undefined : Number(digits);
    directives.push({ lead, start, end, argument, flags, width: Number(width), precision, conversion });
  }
  return { directives, tail: control.slice(end) };
}

function mismatch(): LispError {
  return failure("Format specifier doesn’t match argument type");
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function padNumber({ flags, width }: Directive, prefix: string, body: string, takesZeros: boolean): string {
  const missing = width - prefix.length - body.length;
  if (missing <= 0) return prefix + body;
  if (flags.includes("-")) return prefix + body + repeated(SPACE, missing);
  if (takesZeros && flags.includes("0")) return prefix + repeated(ZERO, missing) + body;
  return repeated(SPACE, missing) + prefix + body;
}

function floatField(directive: Directive, number: number): string {
  const { conversion, flags, precision = 6 } = directive;
  const sign = signOf(number < 0 || Object.is(number, -0), flags);
  if (!Number.isFinite(number))
    return padNumber(directive, sign, Number.isNaN(number) ? "nan" : "inf", false);
  checkLength(precision);
  return padNumber(
    directive,
    sign,
    floatNotation(Math.abs(number), conversion, precision, flags.includes("#")),
    true,
  );
}

function integerField(directive: Directive, value: number | bigint | Float): string {
  const { conversion, flags, precision } = directive;
  const radix = conversion === "o" ? 8 : conversion === "x" || conversion === "X" ? 16 : 10;
  if (value instanceof Float && !Number.isFinite(value.value)) {
    if (radix === 10) return floatField(directive, value.value);
    throw new LispError(symbol("overflow-error"));
  }
  const whole = value instanceof Float ? BigInt(Math.trunc(value.value)) : value;
  let body = whole === 0 && precision === 0 ? "" : (whole < 0 ? -whole : whole).toString(radix);
  if (precision !== undefined && precision > body.length)
    body = repeated(ZERO, precision - body.length) + body;
  let prefix = signOf(whole < 0, flags);
  if (flags.includes("#") && radix === 8 && !body.startsWith("0")) body = `0${body}`;
  if (flags.includes("#") && radix === 16 && Number(whole) !== 0) prefix += `0${conversion}`;
  return padNumber(
    directive,
    prefix,
    conversion === "X" ? body.toUpperCase() : body,
    precision === undefined,
  );
}

class Formatter {
  private readonly templates = new Map<string, Template>();

  constructor(private readonly lisp: Lisp) {}

  format(control: LispString, args: readonly Value[]): LispString {
    const { directives, tail } = this.templateOf(control.text);
    let text = "";
    let arePlain = isPlain(control);
    for (let index = 0; arePlain && index < args.length; index++) {
      const value = args[index];
      arePlain = !(value instanceof LispString) || isPlain(value);
    }
    const fields: string[] | undefined = arePlain ? undefined : [];
    for (let index = 0; index < directives.length; index++) {
      const field = this.field(directives[index], control, args);
      checkLength(text.length + field.length);
      text += directives[index].lead + field;
      fields?.push(field);
    }
    const result = new LispString(text + tail);
    if (fields !== undefined) this.decorate(result, control, args, fields);
    return result;
  }

  private templateOf(control: string): Template {
    let template = this.templates.get(control);
    if (template === undefined) {
      template = parse(control);
      if (this.templates.size >= CACHED_TEMPLATES) this.templates.clear();
      if (control.length <= CACHED_LENGTH) this.templates.set(control, template);
    }
    return template;
  }

  private field(directive: Directive, control: LispString, args: readonly Value[]): string {
    const { conversion, argument } = directive;
    if (conversion === "%") return "%";
    if (conversion === "") throw failure("Format string ends in middle of format specifier");
    if (argument >= args.length) throw failure("Not enough arguments for format string");
    const value = argument < 0 ? control : args[argument];
    switch (conversion) {
      case "s":
        return this.padText(directive, this.plainText(value));
      case "S":
        return this.padText(directive, this.lisp.state(printing).text(value));
      case "c":
        if (typeof value !== "number") throw mismatch();
        return this.padText(directive, charText(toCharacter(value)));
      case "d":
      case "i":
        if (typeof value === "number" && directive.end - directive.start === 2) return String(value);
        break;
      case "e":
      case "f":
      case "g":
        if (value instanceof Float) return floatField(directive, value.value);
        if (isInteger(value)) return floatField(directive, Number(value));
        break;
      default:
        if (!"oxX".includes(conversion)) throw failure(`Invalid format operation %${conversion}`);
    }
    if (isInteger(value) || value instanceof Float) return integerField(directive, value);
    throw mismatch();
  }

  private plainText(value: Value): string {
    if (value instanceof LispString) return value.text;
    if (typeof value === "number") return String(value);
    return isSymbol(value) ? symbolName(value) : this.lisp.state(printing).text(value, { escape: false });
  }

  private cut({ precision }: Directive, text: string): string {
    if (precision === undefined) return text;
    const string = new LispString(text);
    return precision === 0 ? "" : string.slice(0, countFitting(this.lisp, string, precision));
  }

  private padText(directive: Directive, whole: string): string {
    const text = this.cut(directive, whole);
    if (directive.width === 0) return text;
    const padding = repeated(SPACE, Math.max(0, directive.width - textWidth(this.lisp, text)));
    return directive.flags.includes("-") ? text + padding : padding + text;
  }

  /** Gives `result` the properties of the control string, and over them those of the arguments. */
  private decorate(
    result: LispString,
    control: LispString,
    args: readonly Value[],
    fields: readonly string[],
  ): void {
    const { directives } = this.templateOf(control.text);
    function placeOf(index: number): number {
      const unit = control.toTextIndex(index);
      let place = unit;
      for (let at = 0; at < directives.length && directives[at].start < unit; at++, spend(1))
        place += fields[at].length - (Math.min(unit, directives[at].end) - directives[at].start);
      return result.fromTextIndex(place);
    }

    if (control.isMultibyte) result.isMultibyte = true;
    for (const { start, end, properties } of control.spans ?? [])
      addProperties(result, placeOf(start), placeOf(end), properties);
    let done = 0;
    for (const [index, directive] of directives.entries()) {
      done += directive.lead.length + fields[index].length;
      const value = args[directive.argument];
      if (directive.conversion !== "s" || !(value instanceof LispString)) continue;
      if (value.isMultibyte) result.isMultibyte = true;
      const shown = directive.flags.includes("-") ? fields[index] : this.cut(directive, value.text);
      const [from, to] = [result.fromTextIndex(done - shown.length), result.fromTextIndex(done)];
      for (const { start, end, properties } of value.spans ?? [])
        addProperties(result, from + start, end === value.length ? to : Math.min(from + end, to), properties);
    }
  }
}

export const format: Definition = defun(
  "format",
  [defineState((lisp) => new Formatter(lisp)), arg.string("STRING"), arg.any("OBJECTS").rest],
  `Return STRING with each directive replaced by the next of OBJECTS. Text keeps its properties.
A directive is %[POSITION$][FLAGS][WIDTH][.PRECISION]CONVERSION, and %% is a percent sign.
Conversions: s as \`princ' prints, S as \`prin1' prints, c a character; d decimal, o octal, x or X hexadecimal;
f a float with fixed decimals, e with an exponent, g as suits its size.
Flags: - pads on the right, 0 with zeros; + or a space goes before a number that has no sign; # marks the radix.`,
  (formatter, control, args) => formatter.format(control, args),
);
