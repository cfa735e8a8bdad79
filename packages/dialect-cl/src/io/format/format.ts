import {
  Char,
  isInteger,
  LispString,
  listToArray,
  reserve,
  spend,
  type Value,
  wrongType,
} from "@xelisp/data";
import { defineState, printing } from "@xelisp/interpreter";
import { capitalizeWords } from "../../data/strings.js";
import { field, justify, type Show } from "./fields.js";
import { repeat } from "./padding.js";
import { type Directive, formatError, type Piece, parse } from "./parse.js";
import { Settings } from "./settings.js";

const LINE_WIDTH = 72;

class Arguments {
  index = 0;

  constructor(
    private readonly values: readonly Value[],
    private readonly control: string,
    /** Within `~:{`, the lists of which this is one. */
    readonly outer?: Arguments,
  ) {}

  get left(): number {
    return this.values.length - this.index;
  }

  next(): Value {
    if (this.index < 0 || this.left <= 0)
      throw formatError("Too few arguments for a format string", this.control);
    return this.values[this.index++];
  }

  nextControl(): string {
    const control = this.next();
    if (control instanceof LispString) return control.text;
    throw wrongType("stringp", control);
  }
}

/** One call of `format`. */
class Run {
  text = "";

  constructor(
    private readonly control: string,
    private readonly show: Show,
    private readonly startColumn: number,
  ) {}

  /** Returns false where a `~^` ended it. */
  all(pieces: readonly Piece[], args: Arguments): boolean {
    return pieces.every((piece) => {
      spend(1);
      if (typeof piece !== "string") return this.directive(piece, args);
      return this.write(piece);
    });
  }

  private get column(): number {
    const newline = this.text.lastIndexOf("\n");
    return newline < 0 ? this.startColumn + this.text.length : this.text.length - newline - 1;
  }

  private write(text: string): true {
    reserve(text.length);
    this.text += text;
    return true;
  }

  private directive(directive: Directive, args: Arguments): boolean {
    const { letter, colon, at } = directive;
    const settings = settingsOf(directive, args);
    const count = settings.number(0);
    const text = field(directive, settings, () => args.next(), this.show);
    if (text !== undefined) return this.write(text);
    switch (letter) {
      case "%":
        return this.write(repeat("\n", count ?? 1));
      case "&":
        return this.write(repeat("\n", (count ?? 1) - Number(this.column === 0)));
      case "|":
        return this.write(repeat("\f", count ?? 1));
      case "~":
        return this.write(repeat("~", count ?? 1));
      case "t":
        return this.write(repeat(" ", tabWidth(this.column, at, count, settings.number(1))));
      case "p":
        args.index -= Number(colon);
        return this.write((at ? ["y", "ies"] : ["", "s"])[Number(args.next() !== 1)]);
      case "*":
        args.index = at ? (count ?? 0) : args.index + (count ?? 1) * (colon ? -1 : 1);
        return true;
      case "?": {
        const control = args.nextControl();
        this.all(parse(control), at ? args : new Arguments(listToArray(args.next()), control));
        return true;
      }
      case "^":
        return !isEscapeDue(settings, (colon && args.outer) || args);
      case "<":
        return this.justify(directive, settings, args);
      case "{":
        return this.iterate(directive, args, count);
      case "[":
        return this.all(choose(directive, args, count), args);
      case "(":
        return this.convertCase(directive, args);
      default:
        throw formatError(`Unknown format directive ~${letter}`, this.control);
    }
  }

  private iterate(directive: Directive, args: Arguments, limit = Infinity): true {
    const { colon, at, clauses, closesWithColon } = directive;
    const isEmpty = clauses[0].every((piece) => piece === "");
    const body = isEmpty ? parse(args.nextControl()) : clauses[0];
    const listed = (from: Arguments): Arguments =>
      new Arguments(listToArray(from.next()), this.control, from);
    const items = at ? args : listed(args);
    if (closesWithColon && items.left === 0 && limit > 0) this.all(body, items);
    for (let turn = 0; turn < limit && items.left > 0; turn++) {
      const { index } = items;
      if (!this.all(body, colon ? listed(items) : items) && !colon) break;
      if (items.index <= index && limit === Infinity)
        throw formatError("A ~{ that takes no argument would never end", this.control);
    }
    return true;
  }

  private justify(directive: Directive, settings: Settings, args: Arguments): true {
    const { clauses, lineSettings, closesWithColon } = directive;
    if (closesWithColon) throw formatError("The logical blocks of ~<...~:> are not supported", this.control);
    const segments: string[] = [];
    for (const clause of clauses) {
      const run = new Run(this.control, this.show, 0);
      if (!run.all(clause, args)) break;
      segments.push(run.text);
    }
    if (lineSettings === undefined) return this.write(justify(segments, directive, settings));
    // The first segment starts a new line, for when the rest does not fit.
    const line = settingsOf({ ...directive, settings: lineSettings }, args);
    const text = justify(segments.slice(1), directive, settings);
    const fits = this.column + text.length + (line.number(0) ?? 0) <= (line.number(1) ?? LINE_WIDTH);
    return this.write(fits ? text : (segments[0] ?? "") + text);
  }

  private convertCase({ colon, at, clauses: [body] }: Directive, args: Arguments): boolean {
    const start = this.text.length;
    const goesOn = this.all(body, args);
    const lower = this.text.slice(start).toLowerCase();
    const first = at ? lower.replace(/[\p{L}\d]+/u, capitalizeWords) : lower;
    const converted = colon && at ? lower.toUpperCase() : colon ? capitalizeWords(lower) : first;
    this.text = this.text.slice(0, start) + converted;
    return goesOn;
  }
}

/** `~^` leaves if no argument is left; or with settings, if one is zero, two are equal, or three ascend. */
function isEscapeDue({ values }: Settings, args: Arguments): boolean {
  const [first, second = 0, third] = values.filter((value) => value !== undefined);
  if (first === undefined) return args.left <= 0;
  return third === undefined ? first === second : first <= second && second <= third;
}

function tabWidth(column: number, isRelative: boolean, goal = 1, step = 1): number {
  if (isRelative) return goal + (step > 0 ? (step - ((column + goal) % step)) % step : 0);
  if (column < goal) return goal - column;
  return step > 0 ? step - ((column - goal) % step) : 0;
}

function settingsOf({ settings }: Directive, args: Arguments): Settings {
  const values = settings.map((setting) => {
    if (setting === "#") return args.left;
    if (setting !== "v") return typeof setting === "object" ? setting.char : setting;
    const value = args.next();
    if (value !== null && typeof value !== "number" && !(value instanceof Char))
      throw wrongType("integerp", value);
    return value instanceof Char ? String(value) : (value ?? undefined);
  });
  return new Settings(values);
}

function choose(
  { colon, at, clauses, hasDefault }: Directive,
  args: Arguments,
  given: number | undefined,
): Piece[] {
  const selector = given ?? args.next();
  if (colon) return clauses[Number(selector !== null)] ?? [];
  if (at && selector !== null) args.index--;
  if (at) return selector === null ? [] : clauses[0];
  if (!isInteger(selector)) throw wrongType("integerp", selector);
  return clauses[Number(selector)] ?? (hasDefault ? clauses[clauses.length - 1] : []);
}

/** Prints as `prin1` or as `princ`. */
export const show = defineState((lisp): Show => {
  const printer = lisp.state(printing);
  return (value, escaped) => printer.text(value, { escape: escaped });
});

/** Gives the text of `format`, for output that starts at `column`. */
export const formatter = defineState(
  (lisp) =>
    (control: string, args: readonly Value[], column = 0): string => {
      const run = new Run(control, lisp.state(show), column);
      run.all(parse(control), new Arguments(args, control));
      return run.text;
    },
);
