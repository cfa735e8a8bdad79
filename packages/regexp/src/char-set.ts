import { downcaseCode, foldCode, upcaseCode } from "@xelisp/data/internal";
import type { Syntax } from "./syntax.js";
import type { CharNode } from "./tree.js";

const TABLE_SIZE = 256;
const MAX_SHARED = 1024;
const MAX_REMEMBERED = 4096;
const UNKNOWN = 0;
const IN = 1;
const OUT = 2;

const shared = /* @__PURE__ */ new Map<string, CharSet>();

/** Tests single characters, and remembers its answers. */
export class CharSet {
  /** What is known of the low codes. It stays empty where the answer depends on a syntax table. */
  private readonly answers = new Uint8Array(TABLE_SIZE);
  private readonly named = new Map<number, boolean>();
  private readonly members: RegExp | undefined;

  private constructor(
    private readonly node: CharNode,
    private readonly foldCase: boolean,
  ) {
    this.members = node.members === "" ? undefined : new RegExp(`[${node.members}]`, "u");
  }

  /** Patterns share their sets, so that a new pattern starts with the answers that others found. */
  static of(node: CharNode, foldCase: boolean): CharSet {
    const key = `${Number(foldCase)}${Number(node.negated)}${node.syntaxes}:${node.members}`;
    let set = shared.get(key);
    if (set === undefined) {
      if (shared.size === MAX_SHARED) shared.clear();
      set = new CharSet(node, foldCase);
      shared.set(key, set);
    }
    return set;
  }

  has(code: number, syntax: Syntax): boolean {
    const answer = code < TABLE_SIZE ? this.answers[code] : UNKNOWN;
    return answer === UNKNOWN ? this.decide(code, syntax) : answer === IN;
  }

  private decide(code: number, syntax: Syntax): boolean {
    const { syntaxes, negated } = this.node;
    if (syntaxes === "") {
      const answer = this.names(code) !== negated;
      if (code < TABLE_SIZE) this.answers[code] = answer ? IN : OUT;
      return answer;
    }
    const designator = syntax(code);
    const inClass = syntaxes.length === 1 ? syntaxes === designator : syntaxes.includes(designator);
    return (inClass || this.names(code)) !== negated;
  }

  private names(code: number): boolean {
    const { members, named } = this;
    if (members === undefined) return false;
    let answer = named.get(code);
    if (answer === undefined) {
      const codes = this.foldCase ? casesOf(code) : [code];
      answer = codes.some((each) => members.test(String.fromCodePoint(each)));
      if (named.size < MAX_REMEMBERED) named.set(code, answer);
    }
    return answer;
  }
}

/** ſ and the Kelvin sign do not count as ASCII letters. */
function casesOf(code: number): number[] {
  const cases = [code, upcaseCode(code), downcaseCode(code), foldCode(code)];
  return code < 0x80 ? cases : cases.filter((each) => each >= 0x80);
}
