import type { ObjectSyntax } from "@xelisp/data";
import type { Contribution } from "../plugin/facets.js";
import type { Dialect, Plugin } from "../plugin/plugin.js";
import { checkOverride, inRole, type Namespaces, SettledNames } from "./namespaces.js";

let latest: Registry | undefined;
let prebuilt: ((dialect: string) => Namespaces) | undefined;

/**
 * For a host whose build has settled each dialect's names with the only plugins that it uses. From now on, plugins'
 * `definitions` are not looked at, so that the host can load each when its name is asked for.
 */
export function usePrebuiltNames(namespacesOf: (dialect: string) => Namespaces): void {
  prebuilt = namespacesOf;
}

/** What a dialect and some plugins declare. */
export class Registry {
  /** Each plugin once, after those that it requires. */
  readonly plugins: Plugin[] = [];
  readonly names: Namespaces;
  readonly objects = new Map<string, ObjectSyntax>();
  readonly features = new Set<string>();
  readonly contributions: Contribution[] = [];
  private readonly seen = new Set<Plugin>();

  private constructor(
    core: Plugin,
    readonly dialect: Dialect,
    private readonly extras: readonly Plugin[],
  ) {
    const { library } = dialect;
    if (library !== undefined) for (const plugin of [core, ...library]) this.install(plugin, false);
    const inLibrary = this.plugins.length;
    for (const plugin of [core, ...dialect.plugins, ...extras]) this.install(plugin, true);
    this.names = prebuilt?.(dialect.name) ?? new SettledNames(dialect, this.plugins, inLibrary);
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
    const picked = this.names.dialectNames.get(name);
    if (picked !== undefined) return picked;
    const named = inRole(this.names.named.get(name), role);
    // A dialect's own variable takes the place of the library's, since the library's builtins must obey it.
    return named !== undefined &&
      (role === "variable" || named === inRole(this.names.library.get(name), role))
      ? name
      : undefined;
  }

  /** The library's name for the function that programs know by `name`. */
  libraryName(name: string): string | undefined {
    return (
      this.names.libraryNames.get(name) ?? (this.publicName(name, "function") === name ? name : undefined)
    );
  }

  private install(requested: Plugin, isNamed: boolean): void {
    if (this.seen.has(requested)) return;
    this.seen.add(requested);
    const plugin = requested.variants?.[this.dialect.name]?.() ?? requested;
    for (const required of plugin.requires) this.install(required, isNamed);
    this.plugins.push(plugin);
    this.contributions.push(...(plugin.contributions ?? []));
    if (isNamed) for (const feature of plugin.features) this.features.add(feature);
    for (const syntax of plugin.objects) {
      const taken = this.objects.get(syntax.name);
      if (taken !== undefined) checkOverride(plugin, taken, this.dialect, this.plugins);
      this.objects.set(syntax.name, syntax);
    }
  }
}
