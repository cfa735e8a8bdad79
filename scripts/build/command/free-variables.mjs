// @ts-check

/** @typedef {{ type: string, start: number, end: number, [key: string]: any }} Node An ESTree node. */
/** @typedef {{ node: Node, parent: Node | undefined, isWrite: boolean }} Use */

const FUNCTION = /^(Arrow)?Function(Declaration|Expression)$/;

/**
 * The names that a declaration or a pattern binds.
 * @param {Node | null | undefined} node
 * @returns {string[]}
 */
export function namesOf(node) {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(namesOf);
    case "VariableDeclarator":
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return namesOf(node.id);
    case "ObjectPattern":
    case "ArrayPattern":
      return (node.properties ?? node.elements).flatMap(namesOf);
    case "Property":
    case "AssignmentPattern":
    case "RestElement":
      return namesOf(node.value ?? node.left ?? node.argument);
    default:
      return [];
  }
}

/**
 * The names that are local to a node. The source has no `var`, so each belongs to its block.
 * @param {Node} node
 * @returns {string[]}
 */
function localsOf(node) {
  if (FUNCTION.test(node.type)) return [node.id, ...node.params].flatMap(namesOf);
  switch (node.type) {
    case "BlockStatement":
    case "StaticBlock":
      return node.body.flatMap(namesOf);
    case "SwitchStatement":
      return node.cases.flatMap((/** @type {Node} */ each) => each.consequent.flatMap(namesOf));
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement": {
      const head = node.init ?? node.left;
      return head?.type === "VariableDeclaration" ? namesOf(head) : [];
    }
    case "CatchClause":
      return namesOf(node.param);
    case "ClassExpression":
      return namesOf(node.id);
    default:
      return [];
  }
}

/**
 * The places where some code mentions a variable from outside it.
 * @param {Node} root
 * @param {(node: Node) => boolean} isLeftOut Is asked of each node, and may keep the search out of it.
 */
export function freeVariables(root, isLeftOut) {
  /** @type {Use[]} */
  const uses = [];
  /** @type {string[]} */
  const locals = [];
  /** @type {(node: Node, parent: Node | undefined, isWrite: boolean) => void} */
  function visit(node, parent, isWrite) {
    if (node.type === "Identifier") {
      if (!locals.includes(node.name)) uses.push({ node, parent, isWrite });
      return;
    }
    if (isLeftOut(node)) return;
    const outer = locals.length;
    locals.push(...localsOf(node));
    for (const key in node) {
      const child = node[key];
      if (typeof child !== "object" || child === null) continue;
      if (key === "label" || ((key === "key" || key === "property") && !node.computed)) continue;
      const writes =
        node.type === "UpdateExpression" ||
        (node.type === "AssignmentExpression" && key === "left") ||
        (isWrite && node.type !== "MemberExpression");
      for (const each of Array.isArray(child) ? child : [child]) if (each?.type) visit(each, node, writes);
    }
    locals.length = outer;
  }
  visit(root, undefined, false);
  return uses;
}
