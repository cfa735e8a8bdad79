import { escapeRange } from "./classes.js";
import { invalidRegexp, parse } from "./parse.js";
import { type Syntax, standardSyntax } from "./syntax.js";
import type { CharNode, Edge, Node, Repeat } from "./tree.js";

const LAST_CODE = 0x10ffff;

export interface TranslateOptions {
  /** Whether case is ignored. False by default. */
  readonly foldCase?: boolean;
  /** `standardSyntax` by default. It is asked about every code point, and its answers are remembered. */
  readonly syntax?: Syntax;
}

/** The `RegExp` for an Emacs regexp, with the same groups. Signals `invalid-regexp`. */
export function toRegExp(source: string, options: TranslateOptions = {}): RegExp {
  return new RegExp(translate(parse(source).tree, true, options.syntax), options.foldCase ? "iu" : "u");
}

/** The source of the `RegExp` for a tree. Unless it `captures`, all its groups are shy. */
export function translate(tree: Node, captures: boolean, syntax: Syntax = standardSyntax): string {
  let groups = 0;

  function write(node: Node): string {
    switch (node.kind) {
      case "char":
        return writeChar(node, syntax);
      case "edge":
        return writeEdge(node.edge, syntax);
      case "sequence":
        return node.items
          .map((item) => (item.kind === "choice" ? `(?:${write(item)})` : write(item)))
          .join("");
      case "choice":
        return node.items.map(write).join("|");
      case "group":
        if (!captures) return `(?:${write(node.body)})`;
        if (node.number !== ++groups) throw invalidRegexp("A RegExp cannot number its groups out of order");
        return `(${write(node.body)})`;
      case "repeat": {
        const isAtom = node.body.kind === "char" || node.body.kind === "group";
        return (isAtom ? write(node.body) : `(?:${write(node.body)})`) + writeCount(node);
      }
      case "back reference":
        return `(?:\\${node.number})`;
    }
  }

  return write(tree);
}

function writeChar({ members, syntaxes, negated }: CharNode, syntax: Syntax): string {
  const all = members + membersOf(syntaxes, syntax);
  return all.length === 1 && !negated ? all : `[${negated ? "^" : ""}${all}]`;
}

function writeCount({ min, max, lazy }: Repeat): string {
  const suffix = lazy ? "?" : "";
  if (max === Infinity) return (["*", "+"][min] ?? `{${min},}`) + suffix;
  return (min === 0 && max === 1 ? "?" : `{${min},${max}}`) + suffix;
}

function writeEdge(edge: Edge, syntax: Syntax): string {
  // The `m` flag would also end lines at carriage returns. Every edge asks for something that is there, since
  // V8 also tries the place inside a surrogate pair, where it sees no character on either side.
  if (edge === "line start") return "(?<=^|\\n)";
  if (edge === "line end") return "(?=\\n|$)";
  if (edge === "text start") return "^";
  if (edge === "text end") return "$";
  if (edge === "point") return "(?!)";
  const inside = `[${membersOf(edge.startsWith("symbol") ? "w_" : "w", syntax)}]`;
  const start = `(?<!${inside})(?=${inside})`;
  const end = `(?<=${inside})(?!${inside})`;
  if (edge === "word edge") return `(?:${start}|${end})`;
  if (edge === "no word edge") return `(?!${start}|${end})(?=[^]|$)`;
  return edge.endsWith("start") ? start : end;
}

const surveys = /* @__PURE__ */ new WeakMap<Syntax, Map<string, string>>();

function membersOf(designators: string, syntax: Syntax): string {
  if (designators === "") return "";
  const classes = surveys.get(syntax) ?? survey(syntax);
  surveys.set(syntax, classes);
  return Array.from(designators, (designator) => classes.get(designator) ?? "").join("");
}

/** The members of each class of a syntax table. */
function survey(syntax: Syntax): Map<string, string> {
  const classes = new Map<string, string>();
  for (let first = 0, last = 0; first <= LAST_CODE; first = ++last) {
    const designator = syntax(first);
    while (last < LAST_CODE && syntax(last + 1) === designator) last++;
    classes.set(designator, (classes.get(designator) ?? "") + escapeRange(first, last));
  }
  return classes;
}
