import type { ObjectSyntax } from "@xelisp/data";
import type { Definition } from "./definitions.js";
import type { Lisp, Notation } from "./lisp.js";

/** A plain value, which any number of interpreters can share. */
export interface Plugin {
  readonly name: string;
  /** Plugins to install first. Each is installed once, however many need it. */
  readonly requires: readonly Plugin[];
  /** None costs an interpreter anything until its name is used. */
  readonly definitions: readonly Definition[];
  /** The names, of definitions or of objects, that this plugin takes over. Any other clash is an error. */
  readonly overrides: readonly string[];
  /** The `#s(...)` syntax of the plugin's types. */
  readonly objects: readonly ObjectSyntax[];
  /** What `featurep` and `require` find provided. */
  readonly features: readonly string[];
  /** Lisp text that each interpreter evaluates, after `setup`. */
  readonly source?: string;
  /** Runs once for each interpreter, when all plugins' definitions are in place. */
  setup?(lisp: Lisp): void;
}

export function definePlugin(plugin: Pick<Plugin, "name"> & Partial<Plugin>): Plugin {
  return { requires: [], definitions: [], overrides: [], objects: [], features: [], ...plugin };
}

/** A language: how it is written, how it binds variables unless told otherwise, and what it defines. */
export interface Dialect {
  readonly name: string;
  readonly syntax: Notation["syntax"];
  readonly binding: "dynamic" | "lexical";
  readonly plugins: readonly Plugin[];
}
