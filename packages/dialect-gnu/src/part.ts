import { defineFacet, type Plugin } from "@xelisp/interpreter";

/** One folder's share of the dialect. */
export interface Part {
  /** What is written for this dialect. */
  readonly plugin: Plugin;
  /** What the shared library has already: GNU's name, with the library's. */
  readonly names: Readonly<Record<string, string>>;
}

/** Takes each name in a text from the library, where it is the same but for `prefix`. */
export function shared(text: string, prefix = ""): Record<string, string> {
  return Object.fromEntries(text.match(/\S+/g)?.map((name) => [prefix + name, name]) ?? []);
}

/** A library that `require` and `load` find without a file, and prefer to one. */
export interface BuiltInLibrary {
  readonly feature: string;
  /** Its part that is written in Lisp, with lexical binding. It is fetched when it is first needed. */
  readonly source?: () => string;
  /** What `source` defines that programs may use without a `require`. */
  readonly functions?: readonly string[];
  readonly macros?: readonly string[];
  /** It is only the part that packages need of a library of Emacs's, so a file of its name is preferred. */
  readonly isFallback?: boolean;
}

export const builtInLibraries = defineFacet<BuiltInLibrary>();

/** `functions` and `macros` are names with blanks between them. */
export function library(feature: string, source: () => string, functions = "", macros = ""): BuiltInLibrary {
  return { feature, source, functions: functions.match(/\S+/g) ?? [], macros: macros.match(/\S+/g) ?? [] };
}
