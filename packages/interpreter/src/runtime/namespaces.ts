import type { ObjectSyntax } from "@xelisp/data";
import type { Definition } from "../plugin/definitions.js";
import type { Dialect, Plugin } from "../plugin/plugin.js";

/** The definitions of each name: at most one in each role. */
export interface Namespace {
  get(name: string): readonly Definition[] | undefined;
  has(name: string): boolean;
  keys(): Iterable<string>;
}

export interface Namespaces {
  /** By the names that programs use. */
  readonly named: Namespace;
  /** By the names that references use. */
  readonly library: Namespace;
  /** The library's name for each that the dialect picks from it. */
  readonly libraryNames: Renaming;
  /** The first name that the dialect gives to each name of the library. */
  readonly dialectNames: Renaming;
}

type Renaming = Pick<Map<string, string>, "get">;

type Table = Map<string, readonly Definition[]>;

/** The names of a dialect and its plugins, with their clashes settled. */
export class SettledNames implements Namespaces {
  readonly named: Table = new Map();
  readonly library: Table;
  readonly libraryNames = new Map<string, string>();
  readonly dialectNames = new Map<string, string>();

  /** Of the `plugins`, so many at the start are the dialect's library. */
  constructor(
    private readonly dialect: Dialect,
    private readonly plugins: readonly Plugin[],
    inLibrary: number,
  ) {
    const { names = {} } = dialect;
    const isPlain = dialect.library === undefined && dialect.names === undefined;
    this.library = isPlain ? this.named : new Map();
    for (const plugin of plugins.slice(0, inLibrary))
      for (const definition of plugin.definitions) this.add(this.library, plugin, definition);
    for (const name in names) this.pick(name, names[name]);
    for (const plugin of plugins.slice(inLibrary)) {
      for (const definition of plugin.definitions) {
        this.add(this.named, plugin, definition);
        if (!isPlain) this.offerToLibrary(plugin, definition);
      }
    }
    for (const name in names) if (names[name] === null) this.freeVariable(name);
  }

  private freeVariable(name: string): void {
    const others = this.named.get(name)?.filter((each) => roleOf(each) !== "variable") ?? [];
    if (others.length > 0) this.named.set(name, others);
    else this.named.delete(name);
  }

  private pick(name: string, libraryName: string | null): void {
    if (libraryName === null) return;
    const definitions = this.library.get(libraryName);
    if (definitions === undefined)
      throw new Error(`Dialect "${this.dialect.name}" names "${libraryName}", which its library lacks`);
    this.libraryNames.set(name, libraryName);
    if (!this.dialectNames.has(libraryName)) this.dialectNames.set(libraryName, name);
    this.named.set(name, name === libraryName ? definitions : definitions.map((each) => ({ ...each, name })));
  }

  /** A dialect's `member` may differ from the library's, which the library's macros must go on using. */
  private offerToLibrary(plugin: Plugin, definition: Definition): void {
    const taken = inRole(this.library.get(definition.name), roleOf(definition));
    if (taken === undefined || plugin.overrides.includes(definition.name))
      this.add(this.library, plugin, definition);
  }

  private add(namespace: Table, plugin: Plugin, definition: Definition): void {
    const known = namespace.get(definition.name);
    if (known === undefined) {
      namespace.set(definition.name, [definition]);
      return;
    }
    const taken = inRole(known, roleOf(definition));
    if (taken !== undefined && !plugin.overrides.includes(taken.name)) {
      if (plugin.yields?.includes(taken.name)) return;
      if (!this.plugins.some(({ yields }) => yields?.includes(taken.name)))
        checkOverride(plugin, taken, this.dialect, this.plugins);
    }
    namespace.set(definition.name, [...known.filter((other) => other !== taken), definition]);
  }
}

/** Throws unless `plugin` may replace what the dialect or another of the `plugins` has declared. */
export function checkOverride(
  plugin: Plugin,
  taken: Definition | ObjectSyntax,
  dialect: Dialect,
  plugins: readonly Plugin[],
): void {
  if (plugin.overrides.includes(taken.name)) return;
  const owner = plugins.find((other) => [...other.definitions, ...other.objects].includes(taken));
  throw new Error(
    `Plugin "${plugin.name}" defines the ${"kind" in taken ? roleOf(taken) : "object type"} "${taken.name}", which ` +
      `${owner === undefined ? `dialect "${dialect.name}"` : `plugin "${owner.name}"`} already defines. ` +
      `To replace it, add "${taken.name}" to the plugin's overrides.`,
  );
}

export function inRole(definitions: readonly Definition[] | undefined, role: string): Definition | undefined {
  return definitions?.find((definition) => roleOf(definition) === role);
}

export function roleOf(definition: Definition): string {
  switch (definition.kind) {
    case "variable":
    case "constant":
      return "variable";
    case "error":
      return "error";
    case "property":
      return `${definition.property} property of`;
    default:
      return "function";
  }
}
