import { LispError } from "@xelisp/data";
import { codeOf, escapeCode, escapeRange } from "./classes.js";
import { type RegexpRules, xemacsRules } from "./rules.js";
import type { CharNode, Edge, Node } from "./tree.js";

const MAX_DEPTH = 200;
const MAX_STACKED_REPEATS = 4;
const DESIGNATORS = " .w_()'\"$\\/<>@!|";
const EDGES: Readonly<Record<string, Edge | undefined>> = {
  "`": "text start",
  "'": "text end",
  "=": "point",
  "<": "word start",
  ">": "word end",
  b: "word edge",
  B: "no word edge",
};

export interface Parsed {
  readonly tree: Node;
  /** The highest number of a group. */
  readonly groupCount: number;
}

/** Signals `invalid-regexp`, with XEmacs's words for the cause. */
export function parse(source: string, rules = xemacsRules): Parsed {
  const parser = new Parser(source, rules);
  return { tree: parser.whole(), groupCount: parser.groupCount };
}

export function invalidRegexp(cause: string): LispError {
  return new LispError("invalid-regexp", [cause]);
}

function char(members: string, syntaxes = "", negated = false): CharNode {
  return { kind: "char", members, syntaxes, negated };
}

function literal(text: string): CharNode {
  return char(escapeCode(codeOf(text)));
}

function joined(kind: "sequence" | "choice", items: Node[]): Node {
  return items.length === 1 ? items[0] : { kind, items };
}

class Parser {
  groupCount = 0;
  private index = 0;
  private readonly openGroups: (number | undefined)[] = [];
  private readonly numbers = new Set<number | undefined>();

  constructor(
    private readonly source: string,
    private readonly rules: RegexpRules,
  ) {}

  whole(): Node {
    const tree = this.choice();
    if (this.index < this.source.length) throw invalidRegexp("Unmatched ) or \\)");
    return tree;
  }

  private choice(): Node {
    const branches = [this.branch()];
    while (this.skip("\\|")) branches.push(this.branch());
    return joined("choice", branches);
  }

  private branch(): Node {
    const items: Node[] = this.skip("^") ? [{ kind: "edge", edge: "line start" }] : [];
    // A repeat takes the last thing that can match text, with the edges after it. With none, it is literal.
    let operand = -1;
    let repeats = 0;
    while (!this.atBranchEnd()) {
      const count = operand < 0 ? undefined : this.count();
      if (count === undefined) {
        const item = this.item();
        if (item.kind !== "edge" || this.rules.repeatableEdges.includes(item.edge))
          [operand, repeats] = [items.length, 0];
        items.push(item);
      } else {
        this.checkDepth(++repeats);
        items.push({ kind: "repeat", ...count, body: joined("sequence", items.splice(operand)) });
      }
    }
    return joined("sequence", items);
  }

  private count(): { min: number; max: number; lazy: boolean } | undefined {
    if (this.skip("\\{")) return { ...this.interval(), lazy: false };
    const operator = this.take(/[*+?]+/y)?.[0];
    if (operator === undefined) return undefined;
    if (!this.rules.isLenient && !/^.\??$/.test(operator))
      throw invalidRegexp("Invalid preceding regular expression");
    const repeats = operator[0] + operator.slice(1).replaceAll("?", "");
    return {
      min: /[*?]/.test(repeats) ? 0 : 1,
      max: repeats === "?" ? 1 : Infinity,
      lazy: repeats !== operator,
    };
  }

  private interval(): { min: number; max: number } {
    const [text, low, high = low] = this.take(/(\d*)(?:,(\d*))?/y) ?? [];
    if (this.index === this.source.length) throw invalidRegexp("Unmatched \\{");
    const min = Number(low);
    const max = high === "" && text !== "" ? Infinity : Number(high);
    if (
      (text === "" && !this.rules.isLenient) ||
      !this.skip("\\}") ||
      min > max ||
      Math.max(min, Number(high)) > this.rules.maxCount
    ) {
      throw invalidRegexp("Invalid content of \\{\\}");
    }
    return { min, max };
  }

  private item(): Node {
    const next = this.next();
    if (next === "\\") return this.escape();
    if (next === "[") return this.set();
    if (next === ".") return char("\\n", "", true);
    return next === "$" && this.atBranchEnd() ? { kind: "edge", edge: "line end" } : literal(next);
  }

  private escape(): Node {
    const next = this.next("Trailing backslash");
    switch (next) {
      case "(":
        return this.group();
      case "w":
      case "W":
        return char("", "w", next === "W");
      case "s":
      case "S": {
        const designator = this.next().replace("-", " ");
        if (!this.rules.isLenient && !DESIGNATORS.includes(designator))
          throw invalidRegexp("Invalid syntax designator");
        return char("", designator, next === "S");
      }
      case "c":
      case "C":
        return char(this.rules.categories[this.next()] ?? "", "", next === "C");
      case "_":
        if (this.skip("<")) return { kind: "edge", edge: "symbol start" };
        if (this.next() === ">") return { kind: "edge", edge: "symbol end" };
        throw invalidRegexp("Invalid regular expression");
    }
    if (next >= "1" && next <= "9") return this.backReference(next);
    const edge = EDGES[next];
    if (this.rules.endsAreWordEdges && (edge === "word edge" || edge === "no word edge"))
      return { kind: "edge", edge: `${edge} or end` };
    return edge === undefined ? literal(next) : { kind: "edge", edge };
  }

  /** Takes as many digits as name a group that has been opened. */
  private backReference(first: string): Node {
    const { referenceDigits, checksOpenGroups } = this.rules;
    let digits =
      first + (/^\d*/.exec(this.source.slice(this.index, this.index + referenceDigits - 1))?.[0] ?? "");
    while (digits.length > 1 && !this.numbers.has(Number(digits))) digits = digits.slice(0, -1);
    const number = Number(digits);
    const isOpen = this.openGroups.includes(number);
    if (number > this.groupCount || (isOpen && checksOpenGroups))
      throw invalidRegexp("Invalid back reference");
    if (isOpen) return literal(first);
    this.index += digits.length - 1;
    return { kind: "back reference", number };
  }

  private group(): Node {
    const number = this.groupNumber();
    if (this.rules.checksOpenGroups && number !== undefined && this.openGroups.includes(number))
      throw invalidRegexp("Invalid regular expression");
    this.groupCount = Math.max(this.groupCount, number ?? 0);
    this.openGroups.push(number);
    this.numbers.add(number);
    this.checkDepth(0);
    const body = this.choice();
    if (!this.skip("\\)")) throw invalidRegexp("Unmatched ( or \\(");
    this.openGroups.pop();
    if (number !== undefined) return { kind: "group", number, body };
    // Unlike a bare edge, a shy group around one can be repeated.
    return body.kind === "edge" ? { kind: "sequence", items: [body] } : body;
  }

  /** Undefined for a shy group. */
  private groupNumber(): number | undefined {
    if (!this.skip("?")) return this.groupCount + 1;
    const digits = this.take(/[1-9]\d{0,3}/y)?.[0];
    if (this.next() !== ":") throw invalidRegexp("Invalid regular expression");
    return digits === undefined ? undefined : Number(digits);
  }

  private set(): CharNode {
    const unclosed = "Unmatched [ or [^";
    const { classes } = this.rules;
    const negated = this.skip("^");
    let members = "";
    let syntaxes = "";
    do {
      const name = this.take(/\[:([a-z]*):\]/y)?.[1];
      if (name === undefined) {
        const first = codeOf(this.next(unclosed));
        const last = this.take(/-(?!\])/y) ? codeOf(this.next(unclosed)) : first;
        if (first <= last) members += escapeRange(first, last);
      } else {
        if (!Object.hasOwn(classes, name)) throw invalidRegexp("Invalid character class name");
        members += classes[name].members ?? "";
        syntaxes += classes[name].syntaxes ?? "";
      }
    } while (!this.skip("]"));
    return char(members, syntaxes, negated);
  }

  /** Keeps every walk of the tree within JavaScript's stack. */
  private checkDepth(repeats: number): void {
    if (this.openGroups.length > MAX_DEPTH || repeats > MAX_STACKED_REPEATS) {
      throw invalidRegexp("Regular expression too big");
    }
  }

  private atBranchEnd(): boolean {
    const { source, index } = this;
    return index === source.length || source.startsWith("\\|", index) || source.startsWith("\\)", index);
  }

  private next(missing = "Premature end of regular expression"): string {
    const code = this.source.codePointAt(this.index);
    if (code === undefined) throw invalidRegexp(missing);
    const next = String.fromCodePoint(code);
    this.index += next.length;
    return next;
  }

  private skip(text: string): boolean {
    const found = this.source.startsWith(text, this.index);
    if (found) this.index += text.length;
    return found;
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.index;
    const found = sticky.exec(this.source);
    if (found !== null) this.index = sticky.lastIndex;
    return found;
  }
}
