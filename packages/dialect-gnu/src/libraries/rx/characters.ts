import { Cons, LispString, listToArray, spend, type Value } from "@xelisp/data";
import type { Lisp } from "@xelisp/interpreter";
import { formattedFailure } from "../../core/errors/failure.js";
import { endless, MAX_EXPANSIONS } from "../../macros/expansion/environment.js";
import { nameOf } from "../../macros/forms.js";
import { charText, isCharacter } from "../../strings/characters.js";
import { expandDefinition } from "./definitions.js";
import { lookUp } from "./names.js";
import { type Piece, piece } from "./pieces.js";
import { charSet, codesOf, complement, computedSet, FIRST_RAW_BYTE, type Range, union } from "./sets.js";

const DASH = 45;

/** The main name of a form's operator. The reader takes the heads of (? x) and (?? x) for characters. */
export function operatorOf(rx: Value): string | undefined {
  if (!(rx instanceof Cons)) return undefined;
  return rx.car === 32 ? "?" : rx.car === 63 ? "??" : lookUp("operators", nameOf(rx.car));
}

export function operandsOf(rx: Value): Value[] {
  return rx instanceof Cons ? listToArray(rx.cdr) : [];
}

/** Translates the forms that match one character. */
export class Characters {
  constructor(
    protected readonly lisp: Lisp,
    /** The alist of the local definitions in sight. */
    private readonly locals: Value,
  ) {}

  /** What is behind any defined names and `eval` forms. */
  protected resolve(written: Value): Value {
    let rx = written;
    for (let count = 0; count < MAX_EXPANSIONS; count++) {
      spend(1);
      const next =
        operatorOf(rx) === "eval"
          ? this.lisp.evaluate(this.only(rx), { binding: "dynamic" })[0]
          : expandDefinition(this.lisp, rx, this.locals);
      if (next === undefined) return rx;
      rx = next;
    }
    throw endless();
  }

  protected only(rx: Value): Value {
    const operands = operandsOf(rx);
    if (operands.length === 1) return operands[0];
    throw formattedFailure(this.lisp, `rx \`${operatorOf(rx)}' form takes exactly one argument`);
  }

  /** Translates `rx` or its opposite. Undefined for what has no opposite. */
  protected character(rx: Value, isNegated: boolean): Piece | undefined {
    switch (operatorOf(rx)) {
      case "any":
        return charSet(...this.members(rx), isNegated);
      case "not-char":
        return charSet(...this.members(rx), !isNegated);
      case "not": {
        const inner = this.resolve(this.only(rx));
        const made = this.character(inner, !isNegated);
        if (made === undefined) throw formattedFailure(this.lisp, "Illegal argument to rx `not': %S", inner);
        return made;
      }
      case "or":
      case "intersection":
        return computedSet(this.setOf(rx), isNegated);
      case "syntax":
        return piece(`\\${isNegated ? "S" : "s"}${this.syntax(this.only(rx))}`);
      case "not-syntax":
        return piece(`\\${isNegated ? "s" : "S"}${this.syntax(this.only(rx))}`);
      case "category":
        return piece(`\\${isNegated ? "C" : "c"}${this.category(this.only(rx))}`);
    }
    if (nameOf(rx) === "word-boundary") return piece(isNegated ? "\\B" : "\\b");
    const name = lookUp("classes", nameOf(rx));
    if (name !== undefined) return charSet([], [name], isNegated);
    const code = singleChar(rx);
    return code === undefined ? undefined : charSet([[code, code]], [], isNegated);
  }

  /** Whether `setOf` can tell the characters of `rx`. */
  protected isSet(rx: Value): boolean {
    const operator = operatorOf(rx);
    if (operator === "any") return operandsOf(rx).every((each) => nameOf(each) === "");
    if (operator !== "or" && operator !== "not" && operator !== "intersection")
      return singleChar(rx) !== undefined;
    return operandsOf(rx).every((each) => this.isSet(this.resolve(each)));
  }

  private setOf(written: Value): Range[] {
    const rx = this.resolve(written);
    switch (operatorOf(rx)) {
      case "any": {
        const [set, [name]] = this.members(rx);
        if (name === undefined) return set;
        throw formattedFailure(this.lisp, `Character class not permitted in set operations: ${name}`);
      }
      case "not":
        return complement(this.setOf(this.only(rx)));
      case "or":
        return union(operandsOf(rx).flatMap((each) => this.setOf(each)));
      case "intersection":
        return complement(union(operandsOf(rx).flatMap((each) => complement(this.setOf(each)))));
    }
    const code = singleChar(rx);
    if (code === undefined) throw formattedFailure(this.lisp, "Bad character set: %S", rx);
    return [[code, code]];
  }

  private members(rx: Value): [set: Range[], classes: string[]] {
    const classes = new Set<string>();
    const ranges = operandsOf(rx).flatMap((each): Range[] => {
      if (each instanceof LispString) return this.rangesIn(each.text);
      if (isCharacter(each)) return [[each, each]];
      if (each instanceof Cons && isCharacter(each.car) && isCharacter(each.cdr) && each.car <= each.cdr)
        return [[each.car, each.cdr]];
      const name = lookUp("classes", nameOf(each));
      if (name === undefined) throw formattedFailure(this.lisp, "Invalid rx `any' argument: %s", each);
      classes.add(name);
      return [];
    });
    return [union(ranges), [...classes]];
  }

  private rangesIn(text: string): Range[] {
    const codes = codesOf(text);
    const ranges: Range[] = [];
    for (let index = 0; index < codes.length; index++) {
      const from = codes[index];
      if (codes[index + 1] === DASH && index + 2 < codes.length) index += 2;
      const to = codes[index];
      if (from > to)
        throw formattedFailure(
          this.lisp,
          "Invalid rx `any' range: %s",
          new LispString(`${charText(from)}-${charText(to)}`),
        );
      // A range from ASCII to a raw byte is one of bytes, with none of the characters between.
      if (from < 0x80 && to >= FIRST_RAW_BYTE) ranges.push([from, 0x7f], [FIRST_RAW_BYTE, to]);
      else ranges.push([from, to]);
    }
    return ranges;
  }

  private syntax(name: Value): string {
    const text = isCharacter(name) ? charText(name) : nameOf(name);
    const code = lookUp("syntaxes", text) ?? (/^[-.w_()'"$\\/<>|!]$/.test(text) ? text : undefined);
    if (code === undefined) throw formattedFailure(this.lisp, "Unknown rx syntax name `%s'", name);
    return code;
  }

  private category(name: Value): string {
    const code = isCharacter(name) ? charText(name) : lookUp("categories", nameOf(name));
    if (code === undefined) throw formattedFailure(this.lisp, "Unknown rx category `%s'", name);
    return code;
  }
}

function singleChar(rx: Value): number | undefined {
  if (rx instanceof LispString) return rx.length === 1 ? codesOf(rx.text)[0] : undefined;
  return isCharacter(rx) ? rx : undefined;
}
