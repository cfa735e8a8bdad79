import { arrayToList, type ObjectSyntax } from "@xelisp/data";
import type { Definition } from "../plugin/definitions.js";
import type { Lisp } from "../plugin/lisp.js";
import type { Plugin } from "../plugin/plugin.js";

let latest: Registry | undefined;

/** The definitions of a set of plugins, by name, with their clashes settled. */
export class Registry {
  /** Each plugin once, after those that it requires. */
  readonly plugins: Plugin[] = [];
  readonly definitions = new Map<string, Definition[]>();
  readonly objects = new Map<string, ObjectSyntax>();

  private constructor(private readonly requested: readonly Plugin[]) {
    for (const plugin of requested) this.install(plugin);
  }

  /** Nothing in a registry changes, so interpreters with the same plugins share the latest one. */
  static of(plugins: readonly Plugin[]): Registry {
    const requested = latest?.requested ?? [];
    const isSame =
      requested.length === plugins.length && requested.every((plugin, index) => plugin === plugins[index]);
    if (latest === undefined || !isSame) latest = new Registry(plugins);
    return latest;
  }

  /** Does what each plugin asks of a new interpreter. */
  start(lisp: Lisp): void {
    const features = new Set(this.plugins.flatMap((plugin) => plugin.features));
    lisp.cell("features").set(arrayToList([...features].reverse().map((name) => lisp.obarray.intern(name))));
    for (const plugin of this.plugins) {
      plugin.setup?.(lisp);
      if (plugin.source !== undefined) lisp.evaluateSource(plugin.source, plugin.name);
    }
  }

  private install(plugin: Plugin): void {
    if (this.plugins.includes(plugin)) return;
    for (const required of plugin.requires) this.install(required);
    this.plugins.push(plugin);
    for (const definition of plugin.definitions) this.add(plugin, definition);
    for (const syntax of plugin.objects) {
      const taken = this.objects.get(syntax.name);
      if (taken !== undefined) this.allowOverride(plugin, taken, "object type");
      this.objects.set(syntax.name, syntax);
    }
  }

  private add(plugin: Plugin, definition: Definition): void {
    const known = this.definitions.get(definition.name);
    if (known === undefined) {
      this.definitions.set(definition.name, [definition]);
      return;
    }
    const role = roleOf(definition);
    const index = known.findIndex((other) => roleOf(other) === role);
    if (index >= 0) this.allowOverride(plugin, known[index], role);
    known[index >= 0 ? index : known.length] = definition;
  }

  private allowOverride(plugin: Plugin, taken: Definition | ObjectSyntax, role: string): void {
    if (plugin.overrides.includes(taken.name)) return;
    const owner = this.plugins.find((other) => [...other.definitions, ...other.objects].includes(taken));
    throw new Error(
      `Plugin "${plugin.name}" defines the ${role} "${taken.name}", which plugin "${owner?.name}" ` +
        `already defines. To replace it, add "${taken.name}" to the plugin's overrides.`,
    );
  }
}

function roleOf(definition: Definition): string {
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
