// @ts-check
// Cuts the command's bundle into pieces, so that a run reads, compiles and evaluates only what it uses.
//
// A piece is the body of a function of `$slots`, `$load`, `require`, `exports` and `__filename`. It
// loads the pieces that it needs, takes their variables from `$slots`, and puts its own there. Plugins lose their
// `definitions`, and dialects their `names`: an index for each dialect says where the definitions of a name are.
import { edited } from "../edits.mjs";
import { takeCensus } from "./census.mjs";
import { hoistDefinitions } from "./hoisting.mjs";
import { partition } from "./partition.mjs";
import { statementsOf } from "./statements.mjs";

/** @typedef {import("./statements.mjs").Statement} Statement */

/**
 * @param {string} bundle
 * @param {object} modules
 * @param {RegExp} modules.deferred Those that are loaded when one of their exports is first used.
 * @param {RegExp} modules.omitted Those that only the whole bundle has.
 */
export function cut(bundle, { deferred, omitted }) {
  const code = hoistDefinitions(bundle);
  const all = statementsOf(code);
  const census = takeCensus(code, all);
  const absent = new Set(all.flatMap(({ module, names }) => (omitted.test(module) ? names : [])));
  const statements = all.filter(({ module }) => !omitted.test(module));
  const declarations = new Map(statements.flatMap((each) => each.names.map((name) => [name, each])));
  const namespaces = [...census.values()].flatMap((names) => names.namespaces);
  const places = namespaces.flatMap((each) => [...each.values()].flat());
  /** @param {typeof places} some */
  const holdersOf = (some) => some.flatMap(({ variable }) => declarations.get(variable) ?? []);
  const holders = {
    all: holdersOf(places),
    variables: holdersOf(places.filter(({ kind, keys }) => kind === "variable" && keys.length === 0)),
  };
  /** @type {import("./partition.mjs").IsDeferred} */
  const isDeferred = (user, { module }) => module !== user.module && deferred.test(module);
  const pieces = [...partition(statements, declarations, holders, isDeferred)];

  const links = new Links(pieces.map(([, each]) => each));
  const indexes = [...census].map(([dialect, names]) => ({ dialect, text: indexOf(names, links) }));
  const bodies = pieces.map(([, members], number) => {
    /** @type {Set<string>} */
    const imports = new Set();
    const texts = members.map((user) => {
      const edits = user.indexed.map(({ start, end, key }) => ({ start, end, text: `${key.name}: []` }));
      for (const use of user.uses) {
        const declaration = declarations.get(use.node.name);
        if (absent.has(use.node.name)) edits.push({ ...use.node, text: "undefined" });
        if (declaration === undefined || links.pieceOf(use.node.name) === number) continue;
        if (isDeferred(user, declaration)) edits.push(fetching(use, links));
        else imports.add(use.node.name);
      }
      return edited(code, user.node, edits);
    });
    return [...links.importing([...imports]), ...texts].join("\n");
  });
  return {
    pieces: pieces.map(([name], number) => ({
      name,
      body: [bodies[number], ...links.exporting(number)].join("\n"),
    })),
    indexes,
  };
}

/** Numbers the variables that pieces take from each other. */
class Links {
  /** @type {Map<string, number>} */
  slots = new Map();

  /** @param {Statement[][]} pieces */
  constructor(pieces) {
    this.pieces = new Map(
      pieces.flatMap((members, number) =>
        members.flatMap(({ names }) => names.map((name) => [name, number])),
      ),
    );
  }

  /** @param {string} name */
  pieceOf(name) {
    return this.pieces.get(name);
  }

  /** @param {string} name */
  slotOf(name) {
    if (!this.slots.has(name)) this.slots.set(name, this.slots.size);
    return this.slots.get(name);
  }

  /** @param {string[]} names */
  importing(names) {
    const needed = new Set(names.map((name) => this.pieceOf(name)));
    return [
      ...[...needed].map((piece) => `$load(${piece});`),
      ...names.map((name) => `const ${name} = $slots[${this.slotOf(name)}];`),
    ];
  }

  /** @param {number} piece */
  exporting(piece) {
    const own = [...this.slots].filter(([name]) => this.pieceOf(name) === piece);
    return own.map(([name, slot]) => `$slots[${slot}] = ${name};`);
  }
}

/**
 * The edit that loads a variable's piece where it is used.
 * @param {import("./free-variables.mjs").Use} use
 * @param {Links} links
 */
function fetching({ node, parent }, links) {
  const value = `($load(${links.pieceOf(node.name)}), $slots[${links.slotOf(node.name)}])`;
  return { start: node.start, end: node.end, text: parent?.shorthand ? `${node.name}: ${value}` : value };
}

/**
 * The text that the command's name-index.ts reads.
 * @param {import("./census.mjs").Names} names
 * @param {Links} links
 */
function indexOf({ renamings, namespaces }, links) {
  /** @param {import("./census.mjs").Place} place */
  const pathOf = ({ variable, keys, property }) =>
    [links.pieceOf(variable), links.slotOf(variable), ...keys].join(".") + (property ? `=${property}` : "");
  const paths = namespaces.map(
    (each) => new Map([...each].map(([name, places]) => [name, places.map(pathOf).join(" ")])),
  );
  return [...renamings, ...paths].map(textTable).join("\f");
}

/** @param {Map<string, string>} entries */
function textTable(entries) {
  /** @type {string[]} */
  const byLength = [];
  for (const [key, value] of entries) {
    if (!/^[ -~]+$/.test(key)) throw new Error(`The index cannot hold the name "${key}"`);
    byLength[key.length] = `${byLength[key.length] ?? "\n"}${key}\t${value}\n`;
  }
  return byLength.join("\v");
}
