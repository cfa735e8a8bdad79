import type { Definition, Dialect, Plugin } from "@xelisp/interpreter";
import { specialForms } from "../../packages/interpreter/src/analysis/special-forms/index.js";

/** A dialect with the plugins that it is tested with. */
export interface Suite {
  readonly dialect: Dialect;
  readonly plugins: readonly Plugin[];
  /** The Lisp text of the definitions that it has in Lisp. */
  readonly sources: readonly string[];
  /** The Lisp text of its tests. */
  readonly tests: readonly string[];
}

const NOT_CALLED: readonly Definition["kind"][] = ["variable", "constant", "error", "property"];
/** A comment, a character or a string, which are passed over; or a symbol, with what stands before it. */
const TOKEN = /;[^\n]*|(?:#\\|\?\\?)[^\s]|"(?:[^"\\]|\\.)*"|(\(|')?((?:[^\s()[\]"'`,;\\]|\\.)+)/gs;
const DEFINER = /^\((?:cl-)?def(?:un|macro|subst|alias|generic) '?([^\s()]+)/gm;

/** The symbols that are called or quoted. A word of a comment or of a string is neither. */
function namesIn(text: string): string[] {
  return Array.from(text.matchAll(TOKEN)).flatMap(([, mark, name]) =>
    mark ? [name.replaceAll("\\", "")] : [],
  );
}

/** Some plugins and all that they require, each once. */
export function withRequired(plugins: readonly Plugin[]): Plugin[] {
  return [...new Set(plugins.flatMap((plugin) => [...withRequired(plugin.requires), plugin]))];
}

/** Where two have one name, the later holds. */
function builtinsOf(plugins: readonly Plugin[]): Map<string, object> {
  const definitions = withRequired(plugins).flatMap((plugin) => plugin.definitions);
  return new Map(
    definitions.filter(({ kind }) => !NOT_CALLED.includes(kind)).map((each) => [each.name, each]),
  );
}

/** What a program can call, by the name that it would use. */
function reachable({ dialect, plugins, sources }: Suite): Map<string, object> {
  const { library, names = {} } = dialect;
  const own = [...(library ? [] : [specialForms]), ...dialect.plugins, ...plugins];
  const found = builtinsOf(own);
  const toPick = builtinsOf([specialForms, ...(library ?? [])]);
  for (const [name, picked] of Object.entries(names)) {
    const definition = picked === null ? undefined : toPick.get(picked);
    if (picked === null) found.delete(name);
    else if (definition !== undefined && !found.has(name)) found.set(name, definition);
  }
  for (const text of [...sources, ...withRequired(own).map(({ source = "" }) => source)]) {
    for (const [, name] of text.matchAll(DEFINER)) found.set(name, { name });
  }
  return found;
}

/**
 * `DIALECT: NAME` for each function, macro and special form that no test names in a dialect where the name means
 * that definition. A name with two dashes is private, and is tested through what uses it.
 */
export function findUntested(suites: readonly Suite[]): string[] {
  const tested = new Set<object>();
  const labels = new Map<object, string>();
  for (const suite of suites) {
    const named = new Set(suite.tests.flatMap(namesIn));
    for (const [name, definition] of reachable(suite)) {
      if (named.has(name) || name.includes("--")) tested.add(definition);
      if (!labels.has(definition)) labels.set(definition, `${suite.dialect.name}: ${name}`);
    }
  }
  return [...labels].filter(([definition]) => !tested.has(definition)).map(([, label]) => label);
}
