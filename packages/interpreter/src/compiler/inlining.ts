import { LispSymbol } from "@xelisp/data";
import { childrenOf } from "../analysis/children.js";
import { analyse } from "../analysis/forms.js";
import { meaningOf } from "../analysis/meaning.js";
import type { Call, Node } from "../analysis/tree.js";
import { LexicalName } from "../runtime/environment.js";
import { Subr } from "../runtime/subr.js";

/** What stands in for each call, with what the call's first argument meant when that was made. */
const standIns = /* @__PURE__ */ new WeakMap<Call, { readonly first: Node; readonly node: Node }>();
/** The calls inside stand-ins. One of them is the builtin's own, for the arguments that the loop does not cover. */
const innerCalls = /* @__PURE__ */ new WeakSet<Call>();

/**
 * The tree to compile in place of a call of a builtin that offers one. It is an ordinary tree, so the tree tier can
 * finish it after a hand-over. `first` is what the call's first argument means.
 *
 * A function that is not compiled still calls the builtin. The survey allows for that, since the stand-in does too.
 */
export function inlined(call: Call, first: Node): Node {
  const { callee, args, site } = call;
  // Under dynamic binding the survey can follow the builtin's call of a function, but not one through a variable.
  if (
    !(callee instanceof Subr && site.scope.isLexical && callee.accepts(args.length)) ||
    first.kind === "constant" ||
    innerCalls.has(call)
  )
    return call;
  const known = standIns.get(call);
  if (known?.first === first) return known.node;
  const variables = args.map(() => new LexicalName(new LispSymbol("argument")));
  const form = callee.definition.inline?.(...variables.map(({ symbol }) => symbol));
  if (form === undefined) return call;
  if (first.kind === "closure") variables[0].template = first.lambda;
  const scope = variables.reduce((outer, name) => outer.with("variable", name.symbol, name), site.scope);
  const node: Node = { kind: "let", variables, values: args, body: analyse(form, site, scope), site };
  markReached(node.body);
  standIns.set(call, { first, node });
  return node;
}

function markReached(node: Node): void {
  if (node.kind === "call") innerCalls.add(node);
  if (node.kind === "form") node.isReached = true;
  for (const child of node.kind === "form" ? [meaningOf(node)] : childrenOf(node)) markReached(child);
}
