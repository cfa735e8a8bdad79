// @ts-check
// Runs the bundle, to learn which of its variables holds the definitions of each name.
import { createRequire } from "node:module";

/**
 * Where a definition is.
 * @typedef {object} Place
 * @property {string} variable
 * @property {string[]} keys They lead on from that.
 * @property {string} kind The definition's.
 * @property {string} [property] Which one it defines, if that is its kind.
 */
/**
 * What a dialect's names mean.
 * @typedef {object} Names
 * @property {Map<string, string>[]} renamings To the library's names, and from them.
 * @property {Map<string, Place[]>[]} namespaces That of programs, and that of the library if it is another.
 */

/** A copy of a definition, which a dialect makes to rename it, has this too. */
const PLACE = Symbol("place");

/**
 * @param {string} code
 * @param {import("./statements.mjs").Statement[]} statements
 * @returns {Map<string, Names>} By dialect.
 */
export function takeCensus(code, statements) {
  const body = `${code}\nreturn { ${statements.flatMap(({ names }) => names)} };`;
  /** @type {{ namespacesByDialect?: () => Record<string, Record<string, Map<string, any>>> }} */
  const exports = {};
  const run = new Function("exports", "require", body);
  const seen = new Set();
  for (const [name, value] of Object.entries(run(exports, createRequire(import.meta.url))))
    mark(value, name, [], seen);
  return new Map(
    Object.entries(exports.namespacesByDialect?.() ?? {}).map(([dialect, names]) => {
      const namespaces = [...new Set([names.named, names.library])].map(
        (each) => new Map([...each].map(([name, definitions]) => [name, definitions.map(placeOf)])),
      );
      return [dialect, { renamings: [names.libraryNames, names.dialectNames], namespaces }];
    }),
  );
}

/**
 * Gives each definition in some arrays and plain objects the first place where it is found.
 * @param {any} value
 * @param {string} variable
 * @param {string[]} keys
 * @param {Set<unknown>} seen
 */
function mark(value, variable, keys, seen) {
  if (!(Array.isArray(value) || value?.constructor === Object) || seen.has(value)) return;
  seen.add(value);
  const { kind, name, property } = value;
  if (typeof kind === "string" && typeof name === "string") value[PLACE] = { variable, keys, kind, property };
  else for (const key of Object.keys(value)) mark(value[key], variable, [...keys, key], seen);
}

/**
 * @param {{ name: string, [PLACE]?: Place }} definition
 * @returns {Place}
 */
function placeOf({ name, [PLACE]: place }) {
  if (place === undefined) throw new Error(`Declare "${name}" in a constant at the top level of its file`);
  return place;
}
