// @ts-check
import { parseAst } from "rolldown/parseAst";
import { freeVariables, namesOf } from "./free-variables.mjs";

/** @typedef {import("./free-variables.mjs").Node} Node */

/**
 * A statement at the top level of a bundle, where no two variables have the same name.
 * @typedef {object} Statement
 * @property {string} module Its file's path from the root, or "" for what the bundler added.
 * @property {Node} node
 * @property {string[]} names Those that it declares.
 * @property {import("./free-variables.mjs").Use[]} uses
 * @property {Node[]} indexed Its properties that an index replaces: plugins' `definitions`, and dialects' `names`.
 *   They are not searched for `uses`.
 */

/** The bundler's comment ahead of each module. */
const HEADING = /^\/\/(?:#region)? ((?:apps|packages)\/\S+)$/gm;

/**
 * @param {string} code
 * @returns {Statement[]}
 */
export function statementsOf(code) {
  const headings = [...code.matchAll(HEADING)];
  return parseAst(code).body.map((node) => {
    const isExport = code.startsWith("exports.", node.start);
    const module = isExport ? "" : (headings.findLast(({ index }) => index < node.start)?.[1] ?? "");
    return statementOf(module, node);
  });
}

/**
 * @param {string} module
 * @param {Node} node
 * @returns {Statement}
 */
function statementOf(module, node) {
  /** @type {Set<Node>} */
  const indexed = new Set();
  const uses = freeVariables(node, (each) => {
    const property = indexedProperty(each);
    if (property !== undefined) indexed.add(property);
    return indexed.has(each);
  });
  return { module, node, names: namesOf(node), uses, indexed: [...indexed] };
}

/**
 * The `definitions` of a plugin, or the `names` of a dialect or of a part of one.
 * @param {Node} node
 */
export function indexedProperty(node) {
  if (node.callee?.name === "definePlugin") return propertyOf(node.arguments[0], "definitions");
  return (propertyOf(node, "plugins") ?? propertyOf(node, "plugin")) && propertyOf(node, "names");
}

/**
 * @param {Node} node
 * @param {string} name
 * @returns {Node | undefined}
 */
function propertyOf(node, name) {
  if (node.type !== "ObjectExpression") return undefined;
  return node.properties.find((/** @type {Node} */ each) => each.key?.name === name);
}
