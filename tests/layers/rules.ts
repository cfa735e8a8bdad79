import { isBuiltin } from "node:module";
import type { Manifest } from "../../scripts/workspace.mjs";
import { findCycles } from "./cycles.js";
import { type Import, packageOf } from "./imports.js";

/** A package may depend only on those in the rows before its own. */
const LAYERS = [
  ["@xelisp/data"],
  ["@xelisp/rangetab", "@xelisp/reader", "@xelisp/printer", "@xelisp/sequences", "@xelisp/regexp"],
  ["@xelisp/sets", "@xelisp/alists"],
  ["@xelisp/interpreter"],
  ["@xelisp/plugin-buffers", "@xelisp/plugin-node", "@xelisp/plugin-json"],
  ["@xelisp/dialect-cl", "@xelisp/dialect-gnu"],
  ["xelisp", "@xelisp/playground"],
];
const PLUGIN_LAYER = 4;
const APP_LAYER = 6;
const NODE_ONLY = ["@xelisp/plugin-node", "xelisp"];
/** A second copy of one of these would break `instanceof`. */
const SINGLETONS = ["@xelisp/data", "@xelisp/interpreter"];
/** plugin-node requires it at run time, so the command, which bundles that, must declare it too. */
const UNBUNDLED = "iconv-lite";
const PLUGIN_API = "src/plugin/index.ts";
const LIBRARY_ENTRY = "src/library/index.ts";
/** The folders of the interpreter's core. Each may import only those before it. */
const CORE_FOLDERS = ["plugin", "runtime", "analysis", "machine", "compiler", "embedding"];
/** The same for the folders of its library, which may all import the files that lie beside them. */
const LIBRARY_GROUPS = [
  "printing",
  "numbers",
  "lists",
  "sequences",
  "types",
  "hash-tables",
  "range-tables",
  "regexps",
  "control",
  "symbols",
  "strings",
  "errors",
  "streams",
  "time",
  "loading",
  "common-lisp",
];

/** A package, and the imports of the code that it ships. */
export interface Subject {
  readonly manifest: Manifest;
  readonly imports: readonly Import[];
}

/** Returns a line for each breach. */
type Rule = (subject: Subject) => string[];

const layerOf = (name: string): number => LAYERS.findIndex((layer) => layer.includes(name));
const inLibrary = (path: string): boolean => path.startsWith("src/library/");
const atTopLevel = (path: string): boolean => /^src\/[^/]+$/.test(path);

function report(imports: readonly Import[]): string[] {
  return [...new Set(imports.map(({ file, specifier }) => `${file} imports ${specifier}`))];
}

/** An app bundles its code, so it may keep what it imports among its devDependencies. */
function declared({ name, dependencies, peerDependencies, devDependencies }: Manifest): string[] {
  const bundled = layerOf(name) === APP_LAYER ? devDependencies : {};
  return Object.keys({ ...dependencies, ...peerDependencies, ...bundled });
}

function packageImports(imports: readonly Import[]): Import[] {
  return imports.filter(({ specifier, target }) => target === undefined && !isBuiltin(specifier));
}

/** The breaches of an order among the folders of `root`. A folder that has no place in it is one too. */
function outOfLine(imports: readonly Import[], root: string, line: readonly string[]): string[] {
  const folderOf = (path = ""): string | undefined =>
    path.startsWith(root) ? /^([^/]+)\//.exec(path.slice(root.length))?.[1] : undefined;
  const folders = new Set(imports.flatMap(({ file, target }) => [folderOf(file), folderOf(target)]));
  const unplaced = [...folders].filter((folder) => folder !== undefined && !line.includes(folder));
  const upwards = imports.filter(({ file, target }) => {
    const [from, to] = [folderOf(file), folderOf(target)];
    return from !== undefined && to !== undefined && line.indexOf(to) > line.indexOf(from);
  });
  return unplaced.length > 0
    ? unplaced.map((folder) => `${root}${folder} has no place in the line`)
    : report(upwards);
}

function only(name: string, rule: Rule): Rule {
  return (subject) => (subject.manifest.name === name ? rule(subject) : []);
}

export const rules = {
  "has a layer": ({ manifest: { name } }) => (layerOf(name) < 0 ? [`${name} is in no layer`] : []),

  "depends only on lower layers": ({ manifest }) =>
    declared(manifest).filter((name) => layerOf(name) >= layerOf(manifest.name)),

  "has outside dependencies only above the interpreter": ({ manifest }) =>
    layerOf(manifest.name) < PLUGIN_LAYER ? declared(manifest).filter((name) => layerOf(name) < 0) : [],

  "declares what it imports": ({ manifest, imports }) =>
    report(
      packageImports(imports).filter(({ specifier }) => !declared(manifest).includes(packageOf(specifier))),
    ),

  "imports what it declares": ({ manifest, imports }) => {
    const used = packageImports(imports).map(({ specifier }) => packageOf(specifier));
    if (layerOf(manifest.name) === APP_LAYER && used.includes("@xelisp/plugin-node")) used.push(UNBUNDLED);
    return Object.keys(manifest.dependencies ?? {}).filter((name) => !used.includes(name));
  },

  "reaches other packages by name only": ({ imports }) =>
    report(
      imports.filter(({ specifier, target }) =>
        target === undefined ? /^@xelisp\/.*\/(src|dist)\//.test(specifier) : target.startsWith("../"),
      ),
    ),

  "leaves Node.js to plugin-node and the CLI": ({ manifest, imports }) =>
    NODE_ONLY.includes(manifest.name) ? [] : report(imports.filter(({ specifier }) => isBuiltin(specifier))),

  "as a plugin, takes data and the interpreter as peers": ({ manifest: { name, dependencies = {} } }) =>
    layerOf(name) >= PLUGIN_LAYER && layerOf(name) < APP_LAYER
      ? SINGLETONS.filter((singleton) => singleton in dependencies)
      : [],

  "keeps rangetab's main entry free of dependencies": only("@xelisp/rangetab", ({ imports }) => {
    const reached = new Set(["src/index.ts"]);
    for (const path of reached) {
      for (const { file, target } of imports) if (file === path && target) reached.add(target);
    }
    return report(imports.filter(({ file, target }) => reached.has(file) && target === undefined));
  }),

  "lets the library reach the core only through the plugin API": only("@xelisp/interpreter", ({ imports }) =>
    report(
      imports.filter(
        ({ file, target }) => inLibrary(file) && target && !inLibrary(target) && target !== PLUGIN_API,
      ),
    ),
  ),

  "gives the library nothing that outside plugins lack": only("@xelisp/interpreter", ({ imports }) => {
    const ofApi = imports.filter(({ target }) => target === PLUGIN_API);
    const exported = ofApi.filter(({ file }) => file === "src/index.ts").flatMap(({ names }) => names);
    if (exported.includes("*")) return [];
    return ofApi
      .filter(({ file }) => inLibrary(file))
      .flatMap(({ file, names }) =>
        names.filter((name) => !exported.includes(name)).map((name) => `${file} uses ${name}`),
      );
  }),

  "joins core and library only in the top-level files": only("@xelisp/interpreter", ({ imports }) =>
    report(
      imports.filter(
        ({ file, target }) =>
          !atTopLevel(file) && !inLibrary(file) && target && (inLibrary(target) || atTopLevel(target)),
      ),
    ),
  ),

  "has no cycle of value imports": ({ imports }) =>
    findCycles(imports.filter(({ loadsFirst }) => loadsFirst)).map((files) => files.join(" -> ")),

  "keeps the folders of the core in a line": only("@xelisp/interpreter", ({ imports }) =>
    outOfLine(
      imports.filter(({ file, target = "" }) => !inLibrary(file) && !inLibrary(target)),
      "src/",
      CORE_FOLDERS,
    ),
  ),

  "keeps the groups of the library in a line": only("@xelisp/interpreter", ({ imports }) => {
    const isShared = (path: string): boolean => /^src\/library\/[^/]+$/.test(path) && path !== LIBRARY_ENTRY;
    const leavesShared = ({ file, target = "" }: Import): boolean =>
      inLibrary(target) && (target === LIBRARY_ENTRY ? inLibrary(file) : isShared(file) && !isShared(target));
    return [...outOfLine(imports, "src/library/", LIBRARY_GROUPS), ...report(imports.filter(leavesShared))];
  }),
} satisfies Record<string, Rule>;
