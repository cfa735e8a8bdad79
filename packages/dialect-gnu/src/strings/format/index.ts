import {
  addProperties,
  Float,
  isInteger,
  isSymbol,
  type LispError,
  LispString,
  spend,
  symbolName,
  type Value,
} from "@xelisp/data";
import { sharedIfEmpty } from "@xelisp/data/internal";
import { arg, type Definition, defineState, defun, type Lisp, printing } from "@xelisp/interpreter";
import { checkLength } from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { repeated } from "../building.js";
import { charText, isByteChar, isCharacter, isPlain, toCharacter } from "../characters.js";
import { countFitting, textWidth } from "../width.js";
import { floatField, integerField, SPACE } from "./numbers.js";
import { type Directive, parse, type Template } from "./template.js";

const CACHED_TEMPLATES = 512;
const CACHED_LENGTH = 1024;

function mismatch(): LispError {
  return failure("Format specifier doesn’t match argument type");
}

function isRawByte(value: Value): boolean {
  return isCharacter(value) && isByteChar(value);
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
      arePlain = value instanceof LispString ? isPlain(value) : !isRawByte(value);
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
    return sharedIfEmpty(result);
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
    const isAscii = directive.conversion === "c" && text < "\x80";
    const padding = repeated(
      SPACE,
      Math.max(0, directive.width - (isAscii ? text.length : textWidth(this.lisp, text))),
    );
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
      if (directive.conversion === "c" && isRawByte(value)) result.isMultibyte = true;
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
