// @ts-check
// Decides which piece each statement goes in, by the starting points that reach it: the core, a deferred module, or
// the definitions. Whatever reaches a statement also reaches all that it needs, and modules form no cycle. So no two
// pieces need each other in order to load.

/** @typedef {import("./statements.mjs").Statement} Statement */
/** @typedef {(user: Statement, declaration: Statement) => boolean} IsDeferred */

export const CORE = "core";
const VARIABLES = "variables";
const DEFINITIONS = "definitions";

/**
 * The statements of each piece, by its name. The first is the core. Those that nothing reaches are left out.
 * @param {Statement[]} statements
 * @param {Map<string, Statement>} declarations By the names that they declare.
 * @param {object} holders
 * @param {Statement[]} holders.all Those that hold definitions.
 * @param {Statement[]} holders.variables Those that are one variable, which is often wanted without its module.
 * @param {IsDeferred} isDeferred Whether a variable is fetched at each use, and not when its user is loaded.
 */
export function partition(statements, declarations, holders, isDeferred) {
  const { needs, entries } = graphOf(statements, declarations, isDeferred);
  /** @param {Iterable<Statement>} starts */
  const reach = (starts) => {
    const reached = new Set(starts);
    for (const statement of reached) for (const each of needs.get(statement) ?? []) reached.add(each);
    return reached;
  };
  const core = reach(statements.filter(({ module, names }) => module === "" && names.length === 0));
  const shares = [...entries].map(([name, starts]) => ({ name, reached: reach(starts) }));
  shares.push({ name: VARIABLES, reached: reach(holders.variables) });
  shares.push({ name: DEFINITIONS, reached: reach(holders.all) });

  /** @type {Map<string, Statement[]>} */
  const pieces = new Map([[CORE, []]]);
  for (const statement of statements) {
    const users = shares.filter(({ reached }) => reached.has(statement)).map(({ name }) => name);
    if (core.has(statement)) add(pieces, CORE, statement);
    else if (users[0] === DEFINITIONS) add(pieces, statement.module, statement);
    else if (users[0] === VARIABLES) add(pieces, `${statement.module} for ${VARIABLES}`, statement);
    else if (users.length > 0) add(pieces, `${statement.module.split("/")[1]} for ${users}`, statement);
  }
  return pieces;
}

/**
 * What each statement needs at once, and by module those that are fetched at each use.
 * @param {Statement[]} statements
 * @param {Map<string, Statement>} declarations
 * @param {IsDeferred} isDeferred
 */
function graphOf(statements, declarations, isDeferred) {
  /** @type {Map<Statement, Statement[]>} */
  const needs = new Map();
  /** @type {Map<string, Statement[]>} */
  const entries = new Map();
  const assigned = new Set(
    statements.flatMap(({ uses }) => uses.filter(({ isWrite }) => isWrite).map(({ node }) => node.name)),
  );
  for (const user of statements) {
    for (const { node } of user.uses) {
      const declaration = declarations.get(node.name);
      if (declaration === undefined) continue;
      if (isDeferred(user, declaration)) add(entries, declaration.module, declaration);
      else add(needs, user, declaration);
      // Pieces get copies of each other's variables. So what changes one, or fills its value in, stays with it.
      const fillsIn = user.names.length === 0 && user.module === declaration.module;
      if (assigned.has(node.name) || fillsIn) add(needs, declaration, user);
    }
  }
  return { needs, entries };
}

/**
 * @template Key
 * @param {Map<Key, Statement[]>} groups
 * @param {Key} key
 * @param {Statement} statement
 */
function add(groups, key, statement) {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [statement]);
  else group.push(statement);
}
