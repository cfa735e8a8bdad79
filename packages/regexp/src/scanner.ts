import { spend } from "@xelisp/data";
import { translate } from "./translate.js";
import { canBeEmpty, type Node } from "./tree.js";

/** A `RegExp` cannot be interrupted, so it gets only searches that end within this many steps at worst. */
const MAX_STEPS = 1e8;
const MAX_SOURCE = 2000;

/** A text of length n can be matched from one start in at most `ways * n ** loops` ways. */
interface Ambiguity {
  readonly ways: number;
  readonly loops: number;
}

/** Finds where matches start with a `RegExp`, which passes over text far faster than the matcher does. */
export class Scanner {
  private constructor(
    private readonly regExp: RegExp,
    /** The length of the longest text that it may be given. */
    readonly reach: number,
  ) {}

  /** Undefined for a regexp whose translation might find a different match. */
  static of(tree: Node, foldCase: boolean): Scanner | undefined {
    const ambiguity = ambiguityOf(tree);
    if (ambiguity === undefined) return undefined;
    const source = translate(tree, false);
    // Without the `u` flag, the `i` flag folds case as Emacs does, but these escapes have no meaning.
    if (source.length > MAX_SOURCE || /\\[pu]\{/.test(source)) return undefined;
    const reach = (MAX_STEPS / ambiguity.ways) ** (1 / (ambiguity.loops + 1));
    return new Scanner(new RegExp(source, foldCase ? "gi" : "g"), reach);
  }

  /** The start and end of the first match in a text that has no surrogates. */
  find(text: string, from: number): number[] | undefined {
    const { regExp } = this;
    regExp.lastIndex = from;
    const found = regExp.exec(text);
    spend((found === null ? text.length : regExp.lastIndex) - from);
    return found === null ? undefined : [found.index, regExp.lastIndex];
  }
}

/** Undefined where that may be exponential, or where a `RegExp` has other rules. */
function ambiguityOf(node: Node): Ambiguity | undefined {
  switch (node.kind) {
    case "char":
      return node.syntaxes === "" ? { ways: 1, loops: 0 } : undefined;
    case "edge":
      return /^(line|text)/.test(node.edge) ? { ways: 1, loops: 0 } : undefined;
    case "sequence":
      return combine(node.items, 1, (a, b) => ({ ways: a.ways * b.ways, loops: a.loops + b.loops }));
    case "choice":
      return combine(node.items, 0, (a, b) => ({ ways: a.ways + b.ways, loops: Math.max(a.loops, b.loops) }));
    case "group":
      return ambiguityOf(node.body);
    case "repeat": {
      const body = canBeEmpty(node.body) ? undefined : ambiguityOf(node.body);
      if (body === undefined) return undefined;
      if (node.max <= 1) return { ways: body.ways + 1, loops: body.loops };
      if (body.ways > 1 || body.loops > 0) return undefined;
      return node.max === Infinity ? { ways: 1, loops: 1 } : { ways: node.max + 1, loops: 0 };
    }
    case "back reference":
      return undefined;
  }
}

function combine(
  nodes: readonly Node[],
  ways: number,
  join: (a: Ambiguity, b: Ambiguity) => Ambiguity,
): Ambiguity | undefined {
  let total: Ambiguity = { ways, loops: 0 };
  for (const node of nodes) {
    const part = ambiguityOf(node);
    if (part === undefined) return undefined;
    total = join(total, part);
  }
  return total;
}
