import { Char, listToArray, reserve, spend, type Value, wrongType } from "@xelisp/data";
import { defineState } from "@xelisp/interpreter";
import { type Show, show } from "../condition.js";
import { field, repeat, type Settings } from "./fields.js";
import { type Directive, formatError, type Piece, parse } from "./parse.js";

class Arguments {
  index = 0;

  constructor(
    private readonly values: readonly Value[],
    private readonly control: string,
  ) {}

  get left(): number {
    return this.values.length - this.index;
  }

  next(): Value {
    if (this.index < 0 || this.left <= 0)
      throw formatError("Too few arguments for a format string", this.control);
    return this.values[this.index++];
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
      case "~":
        return this.write(repeat("~", count ?? 1));
      case "t":
        return this.write(repeat(" ", at ? (count ?? 1) : Math.max((count ?? 1) - this.column, 1)));
      case "p":
        args.index -= Number(colon);
        return this.write((at ? ["y", "ies"] : ["", "s"])[Number(args.next() !== 1)]);
      case "*":
        args.index = at ? (count ?? 0) : args.index + (count ?? 1) * (colon ? -1 : 1);
        return true;
      case "?": {
        const control = this.show(args.next(), false);
        this.all(parse(control), at ? args : new Arguments(listToArray(args.next()), control));
        return true;
      }
      case "^":
        return args.left > 0;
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

  private iterate({ colon, at, clauses: [body] }: Directive, args: Arguments, limit = Infinity): true {
    const listed = (from: Arguments): Arguments => new Arguments(listToArray(from.next()), this.control);
    const items = at ? args : listed(args);
    for (let turn = 0; turn < limit && items.left > 0; turn++) {
      const { index } = items;
      if (!this.all(body, colon ? listed(items) : items) && !colon) break;
      if (items.index <= index && limit === Infinity)
        throw formatError("A ~{ that takes no argument would never end", this.control);
    }
    return true;
  }

  private convertCase({ colon, at, clauses: [body] }: Directive, args: Arguments): boolean {
    const start = this.text.length;
    const goesOn = this.all(body, args);
    const lower = this.text.slice(start).toLowerCase();
    const capitals = colon && at ? /.+/gsu : colon ? /(?<![\p{L}\d])\p{L}/gu : at ? /\p{L}/u : /$^/;
    this.text = this.text.slice(0, start) + lower.replace(capitals, (text) => text.toUpperCase());
    return goesOn;
  }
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
  return {
    number: (index) => (typeof values[index] === "number" ? values[index] : undefined),
    char: (index) => (typeof values[index] === "string" ? values[index] : undefined),
  };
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
  if (typeof selector !== "number") throw wrongType("integerp", selector);
  return clauses[selector] ?? (hasDefault ? clauses[clauses.length - 1] : []);
}

/** Gives the text of `format`, for output that starts at `column`. */
export const formatter = defineState(
  (lisp) =>
    (control: string, args: readonly Value[], column = 0): string => {
      const run = new Run(control, lisp.state(show), column);
      run.all(parse(control), new Arguments(args, control));
      return run.text;
    },
);
