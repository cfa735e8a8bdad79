import { Cons, isSymbol, LispString, LispSymbol, type Value } from "@xelisp/data";
import { form, type Lisp } from "@xelisp/interpreter";
import { isCallTo } from "@xelisp/interpreter/library";
import { anyOf } from "@xelisp/regexp";
import { formattedFailure } from "../../core/errors/failure.js";
import { formOf } from "../../core/forms.js";
import { nameOf } from "../../macros/forms.js";
import { charText, isCharacter } from "../../strings/characters.js";
import { Characters, operandsOf, operatorOf } from "./characters.js";
import { constituent } from "./definitions.js";
import { lookUp } from "./names.js";
import {
  type Binding,
  followedBy,
  joined,
  type Piece,
  piece,
  repeated,
  UNMATCHABLE,
  verbatim,
} from "./pieces.js";
import { literal } from "./sets.js";

/** Only a macro can leave parts to run time, and only a pattern has `let`. */
type Use = "function" | "macro" | "pattern";

const POSTFIX: Readonly<Record<string, string>> = { "0+": "*", "1+": "+", opt: "?" };
const ANCHORS: Readonly<Record<string, Binding>> = { "^": "start", $: "end", [UNMATCHABLE]: "sequence" };

function isCount(value: Value | undefined): value is number {
  return typeof value === "number" && value >= 0;
}

/** Translates one rx expression. */
export class Translator extends Characters {
  /** The variables of a pattern's `let` forms. The first has group 1. */
  readonly variables: Value[] = [];
  private isGreedy = true;

  constructor(
    lisp: Lisp,
    locals: Value,
    private readonly use: Use,
  ) {
    super(lisp, locals);
  }

  sequence(forms: readonly Value[]): Piece {
    return forms.map((each) => this.translate(each)).reduce(followedBy, piece("", "sequence"));
  }

  translate(written: Value): Piece {
    const rx = this.resolve(written);
    if (rx instanceof LispString) return literal(rx.text);
    if (isCharacter(rx)) return literal(charText(rx));
    if (rx instanceof Cons) return this.compound(rx);
    if (!isSymbol(rx)) throw formattedFailure(this.lisp, "Bad rx expression: %S", rx);
    const text = lookUp("symbols", nameOf(rx));
    return text === undefined ? this.other(rx, "symbol", rx) : piece(text, ANCHORS[text]);
  }

  private compound(rx: Cons): Piece {
    const operands = operandsOf(rx);
    const [first, second] = operands;
    const operator = operatorOf(rx);
    switch (operator) {
      case "seq":
        return this.sequence(operands);
      case "or":
        return this.alternatives(operands);
      case "0+":
      case "1+":
      case "opt":
        return repeated(this.sequence(operands), POSTFIX[operator] + (this.isGreedy ? "" : "?"), "sequence");
      case "*":
      case "+":
      case "?":
      case "*?":
      case "+?":
      case "??":
        return repeated(this.sequence(operands), operator, "sequence");
      case "=":
      case ">=":
      case "**":
      case "repeat": {
        if (operator === "**" || (operator === "repeat" && operands.length !== 2)) {
          if (!(isCount(first) && isCount(second) && first <= second))
            throw formattedFailure(this.lisp, "rx `%s' range error", rx.car);
          return this.counted(first === second ? `${first}` : `${first},${second}`, operands.slice(2));
        }
        if (!isCount(first))
          throw formattedFailure(this.lisp, "rx `%s' first argument must be nonnegative", rx.car);
        return this.counted(operator === ">=" ? `${first},` : `${first}`, operands.slice(1));
      }
      case "minimal-match":
      case "maximal-match": {
        const outer = this.isGreedy;
        this.isGreedy = operator === "maximal-match";
        const made = this.sequence(operands);
        this.isGreedy = outer;
        return made;
      }
      case "group":
        return joined("atom", ["\\(", this.sequence(operands), "\\)"]);
      case "group-n":
        if (isCount(first) && first > 0) return this.numbered(first, operands.slice(1));
        throw formattedFailure(this.lisp, "rx `group-n' requires a positive number as first argument");
      case "backref":
        return this.backReference(operands);
      case "literal":
      case "regexp":
        return this.inserted(operator, this.only(rx));
    }
    if (this.use === "pattern" && isCallTo(rx, "let") && first instanceof LispSymbol) {
      if (!this.variables.includes(first)) this.variables.push(first);
      return this.numbered(this.variables.indexOf(first) + 1, operands.slice(1));
    }
    if (!isSymbol(rx.car)) throw formattedFailure(this.lisp, "Bad rx operator `%S'", rx.car);
    return this.other(rx, "form", rx.car);
  }

  private other(rx: Value, kind: string, name: Value): Piece {
    const known = this.character(rx, false);
    if (known !== undefined) return known;
    const text = constituent(this.lisp, rx);
    if (text === undefined) throw formattedFailure(this.lisp, `Unknown rx ${kind} \`%s'`, name);
    return piece(text, "loose");
  }

  private alternatives(written: readonly Value[]): Piece {
    if (written.length === 0) return piece(UNMATCHABLE, "sequence");
    if (written.length === 1) return this.translate(written[0]);
    const branches = written.map((each) => this.normalized(each));
    const whole = formOf(["or", ...branches]);
    const words = wordsOf(whole);
    if (words !== undefined && words.length > 0) return piece(anyOf(words));
    const set = this.isSet(whole) ? this.character(whole, false) : undefined;
    return set ?? joined("loose", branches.flatMap((each) => ["\\|", this.translate(each)]).slice(1));
  }

  /** Resolves a branch, and the branches within it, so that no `eval` form runs twice. */
  private normalized(written: Value): Value {
    const rx = this.resolve(written);
    return operatorOf(rx) === "or"
      ? formOf(["or", ...operandsOf(rx).map((each) => this.normalized(each))])
      : rx;
  }

  private counted(bounds: string, body: readonly Value[]): Piece {
    return repeated(this.sequence(body), `\\{${bounds}\\}`, "atom");
  }

  private numbered(group: number, body: readonly Value[]): Piece {
    return joined("atom", [`\\(?${group}:`, this.sequence(body), "\\)"]);
  }

  private backReference(operands: readonly Value[]): Piece {
    const [target] = operands;
    const group = target instanceof LispSymbol ? this.variables.indexOf(target) + 1 : target;
    if (operands.length === 1 && isCount(group) && group >= 1 && group <= 9) return piece(`\\${group}`);
    if (this.use === "pattern" && group === 0)
      throw formattedFailure(this.lisp, "rx `backref' variable must be one of: %s", formOf(this.variables));
    throw formattedFailure(this.lisp, "rx `backref' requires an argument in the range 1..9");
  }

  private inserted(operator: "literal" | "regexp", operand: Value): Piece {
    if (operand instanceof LispString) return (operator === "literal" ? literal : verbatim)(operand.text);
    if (this.use === "function")
      throw formattedFailure(this.lisp, `rx \`${operator}' form with non-string argument`);
    return operator === "literal"
      ? { parts: [{ code: form("regexp-quote", operand) }], binding: "sequence" }
      : { parts: [{ code: operand }], binding: "loose" };
  }
}

/** The strings that `rx` chooses between, if it has nothing else. */
function wordsOf(rx: Value): string[] | undefined {
  if (rx instanceof LispString) return [rx.text];
  if (isCharacter(rx)) return [charText(rx)];
  if (operatorOf(rx) !== "or") return undefined;
  const branches = operandsOf(rx).map(wordsOf);
  return branches.every((words) => words !== undefined) ? branches.flat() : undefined;
}
