import { existsSync, readFileSync } from "node:fs";
import { resolve, sep } from "node:path";
import * as data from "@xelisp/data";
import * as dialectCl from "@xelisp/dialect-cl";
import type { Plugin } from "@xelisp/interpreter";
import * as interpreter from "@xelisp/interpreter";
import * as pluginBuffers from "@xelisp/plugin-buffers";
import * as pluginJson from "@xelisp/plugin-json";
import * as pluginNode from "@xelisp/plugin-node";
import * as rangetab from "@xelisp/rangetab";
import * as rangetabLisp from "@xelisp/rangetab/lisp";
import * as reader from "@xelisp/reader";
import { codeOf } from "./descriptors.js";
import type { Launch } from "./launch.js";
import { UsageError } from "./options.js";

/** A plugin must get the bundle's own copy of these: another would have classes and state of its own. */
const SHARED: Readonly<Record<string, Readonly<Record<string, unknown>>>> = {
  "@xelisp/data": data,
  "@xelisp/dialect-cl": dialectCl,
  "@xelisp/interpreter": interpreter,
  "@xelisp/plugin-buffers": pluginBuffers,
  "@xelisp/plugin-json": pluginJson,
  "@xelisp/plugin-node": pluginNode,
  "@xelisp/rangetab": rangetab,
  "@xelisp/rangetab/lisp": rangetabLisp,
  "@xelisp/reader": reader,
};
const REGISTRY = "xelisp.shared";
const FROM_HERE = "xelisp-plugin:";

/** Node.js runs this in a thread of its own, so it is given as text. */
const HOOKS = `let shims, parentURL;
export function initialize(settings) { ({ shims, parentURL } = settings); }
export function resolve(specifier, context, next) {
  if (Object.hasOwn(shims, specifier)) return { url: shims[specifier], shortCircuit: true };
  return specifier.startsWith("${FROM_HERE}") ? next(specifier.slice(${FROM_HERE.length}), { ...context, parentURL }) : next(specifier, context);
}`;

function moduleUrl(text: string): string {
  return `data:text/javascript,${encodeURIComponent(text)}`;
}

function shimOf(name: string): string {
  const exported = Object.keys(SHARED[name]).map(
    (key, index) => `const _${index} = shared.${key}; export { _${index} as ${key} };`,
  );
  return moduleUrl(`const shared = globalThis[Symbol.for("${REGISTRY}")]["${name}"]; ${exported.join(" ")}`);
}

function isPlugin(value: unknown): value is Plugin {
  return typeof value === "object" && value !== null && "definitions" in value && "requires" in value;
}

/** Each name is a file, or a package as it is found from the current directory. */
export async function loadPlugins(launch: Launch, names: readonly string[]): Promise<Plugin[]> {
  if (names.length === 0) return [];
  const [{ register }, { pathToFileURL }] = await Promise.all([import("node:module"), import("node:url")]);
  if (names.some((name) => !Object.hasOwn(SHARED, name))) {
    Reflect.set(globalThis, Symbol.for(REGISTRY), SHARED);
    const shims = Object.fromEntries(Object.keys(SHARED).map((name) => [name, shimOf(name)]));
    register(moduleUrl(HOOKS), { data: { shims, parentURL: pathToFileURL(process.cwd() + sep).href } });
  }
  const plugins: Plugin[] = [];
  for (const name of names) {
    const file = entryOf(name);
    const specifier = file === undefined ? FROM_HERE + name : pathToFileURL(file).href;
    const exports = Object.hasOwn(SHARED, name)
      ? SHARED[name]
      : await launch.importModule(specifier).catch((error) => fail(name, error));
    const found = isPlugin(exports.default) ? [exports.default] : Object.values(exports).filter(isPlugin);
    if (found.length === 0)
      throw new UsageError(`${name} exports no plugin: export default definePlugin({ ... })`);
    plugins.push(...found);
  }
  return plugins;
}

/** The module that a path names: a file, or the entry of the package in a folder. */
function entryOf(name: string): string | undefined {
  if (!/^[./\\]|^\w:|\.[cm]?[jt]s$/.test(name) || !existsSync(name)) return undefined;
  const manifest = resolve(name, "package.json");
  if (!existsSync(manifest)) return resolve(name);
  const { exports, main = "index.js" } = JSON.parse(readFileSync(manifest, "utf8"));
  let entry = exports;
  while (typeof entry === "object" && entry !== null) entry = entry["."] ?? entry.import ?? entry.default;
  return resolve(name, entry ?? main);
}

function fail(name: string, error: unknown): never {
  const message = `Cannot load the plugin ${name}: ${error instanceof Error ? error.message : error}`;
  throw codeOf(error) === "ERR_MODULE_NOT_FOUND" ? new UsageError(message) : new Error(message);
}
