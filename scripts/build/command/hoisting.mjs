// @ts-check
import { parseAst } from "rolldown/parseAst";
import { edited } from "../edits.mjs";
import { indexedProperty } from "./statements.mjs";

/** @typedef {import("./free-variables.mjs").Node} Node */

/**
 * Gives a constant of its own, so that it can be loaded alone, to what a plugin declares in line in its
 * `definitions`, and to each variable in a list of definitions.
 * @param {string} code
 */
export function hoistDefinitions(code) {
  const edits = parseAst(code).body.flatMap((statement) => {
    const value = statement.type === "VariableDeclaration" ? statement.declarations[0].init : null;
    const hoisted = value === null ? [] : hoistedFrom(value);
    if (hoisted.length === 0) return [];
    const constants = hoisted.map(
      ({ start, end }) => `const hoisted$${start} = ${code.slice(start, end)};\n`,
    );
    return [
      { start: statement.start, end: statement.start, text: constants.join("") },
      ...hoisted.map(({ start, end }) => ({ start, end, text: `hoisted$${start}` })),
    ];
  });
  return edited(code, { start: 0, end: code.length }, edits);
}

/**
 * @param {Node} node
 * @returns {Node[]}
 */
function hoistedFrom(node) {
  if (node.type === "ArrayExpression")
    return node.elements.filter((/** @type {Node | null} */ each) => each?.callee?.name === "defvar");
  if (node.type === "ObjectExpression")
    return node.properties.flatMap((/** @type {Node} */ each) => (each.value ? hoistedFrom(each.value) : []));
  const property = indexedProperty(node);
  return property === undefined ? [] : declaredInLine(property.value);
}

/**
 * The parts of a plugin's list of definitions that are not just taken from a variable.
 * @param {Node} node
 * @returns {Node[]}
 */
function declaredInLine(node) {
  if (node.type === "Identifier") return [];
  if (node.type === "ArrayExpression") return node.elements.flatMap(declaredInLine);
  if (node.type === "SpreadElement") return declaredInLine(node.argument);
  return node.callee?.property?.name === "flat" ? declaredInLine(node.callee.object) : [node];
}
