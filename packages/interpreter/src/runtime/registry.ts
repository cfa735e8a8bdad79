import type { ObjectSyntax } from "@xelisp/data";
import type { Definition } from "../plugin/definitions.js";
import type { Contribution } from "../plugin/facets.js";
import type { Dialect, Plugin } from "../plugin/plugin.js";

/** The definitions of each name: at most one in each role. */
type Namespace = Map<string, readonly Definition[]>;

let latest: Registry | undefined;

/** What a dialect and some plugins declare, with their clashes settled. */
export class Registry {
  /** Each plugin once, after those that it requires. */
  readonly plugins: Plugin[] = [];
  /** By the names that programs use. */
  readonly named: Namespace = new Map();
  /** By the names that references use. */
  readonly library: Namespace;
  readonly objects = new Map<string, ObjectSyntax>();
  readonly features = new Set<string>();
  readonly contributions: Contribution[] = [];
  /** The first name that the dialect gives to each name of the library. */
  private readonly dialectNames = new Map<string, string>();
  private readonly seen = new Set<Plugin>();

  private constructor(
    core: Plugin,
    readonly dialect: Dialect,
    private readonly extras: readonly Plugin[],
  ) {
    const { library, names = {} } = dialect;
    const isPlain = library === undefined && dialect.names === undefined;
    this.library = isPlain ? this.named : new Map();
    if (library !== undefined) for (const plugin of [core, ...library]) this.install(plugin, false);
    for (const name in names) this.pick(name, names[name]);
    for (const plugin of [core, ...dialect.plugins, ...extras]) this.install(plugin, true);
    for (const name in names) if (names[name] === null) this.freeVariable(name);
  }

  /** Nothing in a registry changes, so interpreters with the same plugins share the latest one. */
  static of(core: Plugin, dialect: Dialect, extras: readonly Plugin[]): Registry {
    const isSame =
      latest?.dialect === dialect &&
      latest.extras.length === extras.length &&
      latest.extras.every((plugin, index) => plugin === extras[index]);
    if (latest === undefined || !isSame) latest = new Registry(core, dialect, [...extras]);
    return latest;
  }

  /** The name by which programs know what the library has under `name`, as a function or as a variable. */
  publicName(name: string, role: "function" | "variable"): string | undefined {
    const picked = this.dialectNames.get(name);
    if (picked !== undefined) return picked;
    const named = inRole(this.named.get(name), role);
    // A dialect's own variable takes the place of the library's, since the library's builtins must obey it.
    return named !== undefined && (role === "variable" || named === inRole(this.library.get(name), role))
      ? name
      : undefined;
  }

  /** The library's name for the function that programs know by `name`. */
  libraryName(name: string): string | undefined {
    const { names = {} } = this.dialect;
    if (Object.hasOwn(names, name) && names[name] !== null) return names[name];
    return this.publicName(name, "function") === name ? name : undefined;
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
    if (!this.dialectNames.has(libraryName)) this.dialectNames.set(libraryName, name);
    this.named.set(name, name === libraryName ? definitions : definitions.map((each) => ({ ...each, name })));
  }

  private install(requested: Plugin, isNamed: boolean): void {
    if (this.seen.has(requested)) return;
    this.seen.add(requested);
    const plugin = requested.variants?.[this.dialect.name]?.() ?? requested;
    for (const required of plugin.requires) this.install(required, isNamed);
    this.plugins.push(plugin);
    this.contributions.push(...(plugin.contributions ?? []));
    if (isNamed) for (const feature of plugin.features) this.features.add(feature);
    for (const definition of plugin.definitions) {
      this.add(isNamed ? this.named : this.library, plugin, definition);
      if (isNamed && this.library !== this.named) this.offerToLibrary(plugin, definition);
    }
    for (const syntax of plugin.objects) {
      const taken = this.objects.get(syntax.name);
      if (taken !== undefined) this.allowOverride(plugin, taken, "object type");
      this.objects.set(syntax.name, syntax);
    }
  }

  /** A dialect's `member` may differ from the library's, which the library's macros must go on using. */
  private offerToLibrary(plugin: Plugin, definition: Definition): void {
    const taken = inRole(this.library.get(definition.name), roleOf(definition));
    if (taken === undefined || plugin.overrides.includes(definition.name))
      this.add(this.library, plugin, definition);
  }

  private add(namespace: Namespace, plugin: Plugin, definition: Definition): void {
    const known = namespace.get(definition.name);
    if (known === undefined) {
      namespace.set(definition.name, [definition]);
      return;
    }
    const taken = inRole(known, roleOf(definition));
    if (taken !== undefined) this.allowOverride(plugin, taken, roleOf(definition));
    namespace.set(definition.name, [...known.filter((other) => other !== taken), definition]);
  }

  private allowOverride(plugin: Plugin, taken: Definition | ObjectSyntax, role: string): void {
    if (plugin.overrides.includes(taken.name)) return;
    const owner = this.plugins.find((other) => [...other.definitions, ...other.objects].includes(taken));
    throw new Error(
      `Plugin "${plugin.name}" defines the ${role} "${taken.name}", which ` +
        `${owner === undefined ? `dialect "${this.dialect.name}"` : `plugin "${owner.name}"`} already defines. ` +
        `To replace it, add "${taken.name}" to the plugin's overrides.`,
    );
  }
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
