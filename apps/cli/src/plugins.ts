import { existsSync, readFileSync } from "node:fs";
import { resolve, sep } from "node:path";
import * as data from "@xelisp/data";
import * as dataInternal from "@xelisp/data/internal";
import * as dialectCl from "@xelisp/dialect-cl";
import * as dialectGnu from "@xelisp/dialect-gnu";
import type { Plugin } from "@xelisp/interpreter";
import * as interpreter from "@xelisp/interpreter";
import * as library from "@xelisp/interpreter/library";
import * as pluginBuffers from "@xelisp/plugin-buffers";
import * as pluginJson from "@xelisp/plugin-json";
import * as pluginNode from "@xelisp/plugin-node";
import * as printer from "@xelisp/printer";
import * as rangetab from "@xelisp/rangetab";
import * as rangetabLisp from "@xelisp/rangetab/lisp";
import * as reader from "@xelisp/reader";
import { codeOf } from "./descriptors.js";
import type { Launch } from "./launch.js";
import { UsageError } from "./options.js";

/** A plugin must get the bundle's own copy of these: another would have classes and state of its own. */
const SHARED: Readonly<Record<string, Readonly<Record<string, unknown>>>> = {
  "@xelisp/data": data,
  "@xelisp/data/internal": dataInternal,
  "@xelisp/dialect-cl": dialectCl,
  "@xelisp/dialect-gnu": dialectGnu,
  "@xelisp/interpreter": interpreter,
  "@xelisp/interpreter/library": library,
  "@xelisp/plugin-buffers": pluginBuffers,
  "@xelisp/plugin-json": pluginJson,
  "@xelisp/plugin-node": pluginNode,
  "@xelisp/printer": printer,
  "@xelisp/rangetab": rangetab,
  "@xelisp/rangetab/lisp": rangetabLisp,
  "@xelisp/reader": reader,
};
const REGISTRY = "xelisp.shared";
/** Starts a specifier that says where it is to be resolved from, which `import()` has no way to. */
const FROM_ELSEWHERE = "xelisp-plugin:";

interface Resolving {
  readonly conditions: readonly string[];
  readonly parentURL?: string | undefined;
}
type Resolve = (
  specifier: string,
  context: Resolving,
  next: (name: string, context: Resolving) => unknown,
) => unknown;

/** An older Node.js gets this as text, for a thread of its own, so it can use nothing from around it. */
function resolver(shims: Readonly<Record<string, string>>, prefix: string): Resolve {
  return (specifier, context, next) => {
    if (Object.hasOwn(shims, specifier) && [...context.conditions].includes("import"))
      return { url: shims[specifier], shortCircuit: true };
    if (!specifier.startsWith(prefix)) return next(specifier, context);
    const [name, parentURL] = JSON.parse(specifier.slice(prefix.length));
    return next(name, { ...context, parentURL });
  };
}

async function shareModules(): Promise<void> {
  Reflect.set(globalThis, Symbol.for(REGISTRY), SHARED);
  const shims = Object.fromEntries(Object.keys(SHARED).map((name) => [name, shimOf(name)]));
  const modules = await import("node:module");
  const registerHooks: unknown = Reflect.get(modules, "registerHooks");
  if (typeof registerHooks === "function") {
    registerHooks({ resolve: resolver(shims, FROM_ELSEWHERE) });
  } else {
    const hooks = `export const resolve = (${resolver})(...${JSON.stringify([shims, FROM_ELSEWHERE])});`;
    modules.register(moduleUrl(hooks));
  }
}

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

/** Each name is a file, a package's folder, or a package as it is found from the current directory. */
export async function loadPlugins(launch: Launch, names: readonly string[]): Promise<Plugin[]> {
  if (names.some((name) => !Object.hasOwn(SHARED, name))) await shareModules();
  const plugins: Plugin[] = [];
  for (const name of names) {
    const exports = Object.hasOwn(SHARED, name)
      ? SHARED[name]
      : await specifierOf(name)
          .then(launch.importModule)
          .catch((error) => fail(name, error));
    const found = isPlugin(exports.default) ? [exports.default] : Object.values(exports).filter(isPlugin);
    if (found.length === 0)
      throw new UsageError(`${name} exports no plugin: export default definePlugin({ ... })`);
    plugins.push(...found);
  }
  return plugins;
}

async function specifierOf(name: string): Promise<string> {
  const [{ createRequire }, { pathToFileURL }] = await Promise.all([
    import("node:module"),
    import("node:url"),
  ]);
  const from = (specifier: string, parent: string): string =>
    FROM_ELSEWHERE + JSON.stringify([specifier, pathToFileURL(parent).href]);
  if (!/^[./\\]|^\w:|\.[cm]?[jt]s$/.test(name) || !existsSync(name)) return from(name, process.cwd() + sep);
  const manifest = resolve(name, "package.json");
  const fields = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {};
  // Node.js follows a package's `exports` only when it is asked for by name, as it can be from inside.
  if (fields.exports !== undefined && fields.name !== undefined) return from(fields.name, manifest);
  return pathToFileURL(createRequire(manifest).resolve(resolve(name))).href;
}

function fail(name: string, error: unknown): never {
  const message = `Cannot load the plugin ${name}: ${error instanceof Error ? error.message : error}`;
  throw codeOf(error) === "ERR_MODULE_NOT_FOUND" ? new UsageError(message) : new Error(message);
}
