import { type Node, parseSync, Visitor } from "oxc-parser";

const COMPARISONS = ["===", "!==", "<", ">", "<=", ">="];

/** Rewrites a module so that it reports what it does to the global `$work`, which `work.ts` defines. */
export function instrument(path: string, source: string): string {
  const insertions: { at: number; text: string; rank: number }[] = [];

  /** Of two wrappers that meet at one place, the one that was asked for first is the outer. */
  function wrap({ start, end }: { start: number; end: number }, before: string, after: string): void {
    const rank = insertions.length + 1;
    insertions.push({ at: start, text: before, rank }, { at: end, text: after, rank: -rank });
  }

  function loop({ body }: { body: Node }): void {
    wrap(body, "{$work.add(1);", "}");
  }

  function callable({ body }: { body: Node | null }): void {
    if (body === null) return;
    if (body.type === "BlockStatement") wrap({ start: body.start + 1, end: body.end }, "$work.add(1);", "");
    else wrap(body, "($work.add(1),", ")");
  }

  new Visitor({
    ForStatement: loop,
    ForOfStatement: loop,
    ForInStatement: loop,
    WhileStatement: loop,
    DoWhileStatement: loop,
    FunctionDeclaration: callable,
    FunctionExpression: callable,
    ArrowFunctionExpression: callable,
    SpreadElement: ({ argument }) => wrap(argument, "$work.whole(", ")"),
    NewExpression(node) {
      if (node.callee.type === "Identifier" && /^(\w*Array|Map|Set)$/.test(node.callee.name)) {
        wrap(node, "$work.whole(", ")");
      }
    },
    BinaryExpression({ operator, left, right }) {
      const isConstant = (side: Node) => side.type === "Literal" || side.type === "UnaryExpression";
      if (!COMPARISONS.includes(operator) || isConstant(left) || isConstant(right)) return;
      wrap(left, "$work.left(", ")");
      wrap(right, "$work.right(", ")");
    },
  }).visit(parseSync(path, source).program);

  insertions.sort((a, b) => a.at - b.at || a.rank - b.rank);
  const pieces = insertions.map(
    ({ at, text }, index) => source.slice(insertions[index - 1]?.at ?? 0, at) + text,
  );
  return pieces.join("") + source.slice(insertions.at(-1)?.at ?? 0);
}
