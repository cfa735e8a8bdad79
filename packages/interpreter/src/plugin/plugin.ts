import type { Cons, LispError, ObjectSyntax, Value } from "@xelisp/data";
import type { Definition } from "./definitions.js";
import type { Contribution } from "./facets.js";
import type { BindingMode, Lisp, Notation } from "./lisp.js";

/** A plain value, which any number of interpreters can share. */
export interface Plugin {
  readonly name: string;
  /** Plugins to install first. Each is installed once, however many need it. */
  readonly requires: readonly Plugin[];
  /** None costs an interpreter anything until its name is used. */
  readonly definitions: readonly Definition[];
  /**
   * The names, of definitions or of objects, that this plugin takes over, for programs and for `reference` alike.
   * Any other clash is an error.
   */
  readonly overrides: readonly string[];
  /**
   * The names that it has gained since it was first published. Another plugin may have had one already, so whichever
   * of the two is installed first, the other's definition holds and there is no error.
   */
  readonly yields?: readonly string[];
  /** The `#s(...)` syntax of the plugin's types. */
  readonly objects: readonly ObjectSyntax[];
  /** What `featurep` and `require` find provided. */
  readonly features: readonly string[];
  /** What it adds to other plugins' facets. */
  readonly contributions?: readonly Contribution[];
  /** By a dialect's name, what gives the plugin to install there in place of this one. */
  readonly variants?: Readonly<Record<string, () => Plugin>>;
  /** Gives the dialect that this plugin is part of. One that lists the plugin and has no `library` starts from that. */
  readonly partOf?: () => Dialect;
  /** Lisp text that each interpreter evaluates, after `setup`. */
  readonly source?: string;
  /** Runs once for each interpreter, when all plugins' definitions are in place. */
  setup?(lisp: Lisp): void;
}

export function definePlugin(plugin: Pick<Plugin, "name"> & Partial<Plugin>): Plugin {
  return { requires: [], definitions: [], overrides: [], objects: [], features: [], ...plugin };
}

/** A language: how it is written, how it binds variables unless told otherwise, and what its names mean. */
export interface Dialect {
  readonly name: string;
  readonly syntax: Notation["syntax"];
  readonly binding: BindingMode;
  /** Their definitions go by their own names. */
  readonly plugins: readonly Plugin[];
  /**
   * Plugins to pick from. Expansions and builtins reach all their definitions, by `reference`; programs reach only
   * those that `names` lists. Where this is given, it takes in the special forms too. Its features are not provided.
   */
  readonly library?: readonly Plugin[];
  /**
   * Each name of the dialect's, with the name that its definitions have in `library`. `null` leaves the
   * variable of a name free for programs, even if a plugin defines it.
   */
  readonly names?: Readonly<Record<string, string | null>>;
  /** What stands for the character of this code. By default, a `Char`. */
  readonly character?: (code: number) => Value;
  /** A variable in which a code walker tells macros of local ones. It is nil for the evaluator's own expansions. */
  readonly macroEnvironment?: string;
  /** Gives the `dispatch` of an interpreter's notation. */
  readonly dispatch?: (lisp: Lisp) => Notation["dispatch"];
  /**
   * Gives the dialect's own error for one that JavaScript made from a name in a string, as the packages do with
   * XEmacs's. An error that was made from a symbol, as `signal` makes it, stays as it is.
   * `form` is the one that was running.
   */
  readonly translateError?: (error: LispError, lisp: Lisp, form?: Cons) => LispError;
}
