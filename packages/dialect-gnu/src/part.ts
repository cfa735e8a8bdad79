import type { Plugin } from "@xelisp/interpreter";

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
