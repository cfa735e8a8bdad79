import { detach } from "@xelisp/data/internal";
import { type Definition, defproperty } from "@xelisp/interpreter";
import type { Namespace, Namespaces } from "@xelisp/interpreter/library";
import type { Pieces } from "./launch.js";

/** A program may make up any number of names. */
const MOST_ANSWERS = 2 ** 14;

/** A dialect's names with the command's own plugins, as the build settled them. */
export function indexedNamespaces(pieces: Pieces, dialect: string): Namespaces {
  const [libraryNames, dialectNames, ...tables] = pieces
    .index(dialect)
    .split("\f")
    .map((text) => new TextTable(text));
  const [named, library = named] = tables.map((places) => new IndexedNamespace(pieces, places));
  return { named, library, libraryNames, dialectNames };
}

/**
 * Finds keys in a text, since to make a map of them all would take longer than most runs. The text has a section
 * for each length of key, with a line for each: the key, a tab, and the value.
 */
class TextTable {
  private readonly byLength: readonly string[];
  /** Builtins ask for the same names at each call. Null is for a key that is not there. */
  private readonly answers = new Map<string, string | null>();

  constructor(text: string) {
    this.byLength = text.split("\v");
  }

  get(key: string): string | undefined {
    let value = this.answers.get(key);
    if (value === undefined) {
      value = this.search(key);
      if (this.answers.size < MOST_ANSWERS && key.length < this.byLength.length)
        this.answers.set(detach(key), value);
    }
    return value ?? undefined;
  }

  keys(): string[] {
    return this.byLength.flatMap((section) => section.match(/^.+(?=\t)/gm) ?? []);
  }

  private search(key: string): string | null {
    const section = this.byLength[key.length] ?? "";
    const line = section.indexOf(`\n${key}\t`);
    if (line < 0) return null;
    const start = line + key.length + 2;
    return section.slice(start, section.indexOf("\n", start));
  }
}

/**
 * A definition's place is a piece, a slot, and the keys that lead on from that variable: `12.345.6`. That of a property
 * ends with `=` and its name.
 */
class IndexedNamespace implements Namespace {
  private readonly found = new Map<string, readonly Definition[]>();

  constructor(
    private readonly pieces: Pieces,
    private readonly places: TextTable,
  ) {}

  has(name: string): boolean {
    return this.places.get(name) !== undefined;
  }

  get(name: string): readonly Definition[] | undefined {
    return this.found.get(name) ?? this.load(name);
  }

  keys(): string[] {
    return this.places.keys();
  }

  private load(name: string): readonly Definition[] | undefined {
    const places = this.places.get(name)?.split(" ");
    const definitions = places?.map((place) => this.definitionAt(place, name));
    if (definitions !== undefined) this.found.set(name, definitions);
    return definitions;
  }

  private definitionAt(place: string, name: string): Definition {
    const end = place.indexOf("=");
    // Most programs use `car` and never ask for its properties, which other pieces define.
    if (end >= 0) {
      const real = () => this.valueAt(place.slice(0, end)) as Extract<Definition, { kind: "property" }>;
      return defproperty(name, place.slice(end + 1), (lisp) => real().value(lisp));
    }
    const definition = this.valueAt(place) as Definition;
    return definition.name === name ? definition : { ...definition, name };
  }

  private valueAt(place: string): unknown {
    const keys = place.split(".");
    const variable = this.pieces.variable(Number(keys[0]), Number(keys[1]));
    return keys.slice(2).reduce((value, key) => Reflect.get(Object(value), key), variable);
  }
}
