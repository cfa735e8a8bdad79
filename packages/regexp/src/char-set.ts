import { spendBulk } from "@xelisp/data";
import { downcaseCode, foldCode, upcaseCode } from "@xelisp/data/internal";
import type { Subject } from "./subject.js";
import type { Syntax } from "./syntax.js";
import type { CharNode } from "./tree.js";

const TABLE_SIZE = 256;
const MAX_SHARED = 1024;
const MAX_REMEMBERED = 4096;
const UNKNOWN = 0;
const IN = 1;
const OUT = 2;
const BY_SYNTAX = 3;
const NO_CHARS: CharNode = { kind: "char", members: "", syntaxes: "", negated: false };

const shared = /* @__PURE__ */ new Map<string, CharSet>();

/** Tests single characters, and remembers its answers. */
export class CharSet {
  /** What is known of the low codes, as far as that does not depend on a syntax table. */
  private readonly answers = new Uint8Array(TABLE_SIZE);
  private named: Map<number, boolean> | undefined = undefined;
  private members: RegExp | undefined = undefined;

  /** It holds the characters of `node`, and those of its `parts`. */
  private constructor(
    private readonly key: string,
    private readonly node: CharNode,
    private readonly foldCase: boolean,
    private readonly parts: readonly CharSet[],
  ) {}

  /** Patterns share their sets, so that a new pattern starts with the answers that others found. */
  static of(node: CharNode, foldCase: boolean): CharSet {
    // A designator may be any character, but `members` never has a bare newline.
    const key = `${Number(foldCase)}${Number(node.negated)}${node.members}\n${node.syntaxes}`;
    return shared.get(key) ?? new CharSet(key, node, foldCase, []).share();
  }

  static union(parts: readonly CharSet[]): CharSet {
    if (parts.length === 1) return parts[0];
    const key = JSON.stringify(parts.map((part) => part.key));
    return shared.get(key) ?? new CharSet(key, NO_CHARS, false, parts).share();
  }

  has(code: number, syntax: Syntax): boolean {
    const answer = code < TABLE_SIZE ? this.answers[code] : UNKNOWN;
    return answer === IN || (answer !== OUT && this.decide(code, syntax, answer));
  }

  /** The first index from `from` on whose character is not a member, or with `members` false, is one. At most `end`. */
  skip({ text, units, syntax }: Subject, from: number, end: number, members: boolean): number {
    const { answers } = this;
    const passing = members ? IN : OUT;
    let index = from;
    // Most of a search is spent here, so the table is read in line.
    for (; index < end; index++) {
      const code = text === undefined ? units.charCodeAt(index) : text.codeAt(index);
      if (!(code < TABLE_SIZE && answers[code] === passing) && this.has(code, syntax) !== members) break;
    }
    return index;
  }

  private share(): this {
    if (shared.size === MAX_SHARED) shared.clear();
    shared.set(this.key, this);
    return this;
  }

  private decide(code: number, syntax: Syntax, known: number): boolean {
    const answer = known === UNKNOWN ? this.answerFor(code) : known;
    if (answer !== BY_SYNTAX) return answer === IN;
    const { node, parts } = this;
    for (let index = 0; index < parts.length; index++) if (parts[index].has(code, syntax)) return true;
    if (parts.length > 0) return false;
    const { syntaxes } = node;
    const designator = syntax(code);
    return (syntaxes.length === 1 ? syntaxes === designator : syntaxes.includes(designator)) !== node.negated;
  }

  private answerFor(code: number): number {
    const { syntaxes, negated } = this.node;
    let answer = negated ? IN : OUT;
    if (this.names(code)) answer = negated ? OUT : IN;
    else if (syntaxes !== "") answer = BY_SYNTAX;
    spendBulk(this.parts.length);
    for (const part of this.parts) {
      const own = part.answerFor(code);
      if (own !== OUT && answer !== IN) answer = own;
    }
    if (code < TABLE_SIZE) this.answers[code] = answer;
    return answer;
  }

  private names(code: number): boolean {
    if (this.node.members === "") return false;
    this.named ??= new Map();
    let answer = this.named.get(code);
    if (answer === undefined) {
      answer = this.test(code);
      if (this.named.size < MAX_REMEMBERED) this.named.set(code, answer);
    }
    return answer;
  }

  private test(code: number): boolean {
    const codes = this.foldCase ? casesOf(code) : [code];
    const { members } = this.node;
    // Most sets are one character, for which compiling a `RegExp` would take far longer than all their tests.
    if (members.length === 1) return codes.includes(members.charCodeAt(0));
    if (members.length === 4 && members.startsWith("\\x"))
      return codes.includes(Number.parseInt(members.slice(2), 16));
    this.members ??= new RegExp(`[${members}]`, "u");
    return codes.some((each) => this.members?.test(String.fromCodePoint(each)));
  }
}

/** ſ and the Kelvin sign do not count as ASCII letters. */
function casesOf(code: number): number[] {
  const cases = [code, upcaseCode(code), downcaseCode(code), foldCode(code)];
  return code < 0x80 ? cases : cases.filter((each) => each >= 0x80);
}
