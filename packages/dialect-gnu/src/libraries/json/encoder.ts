import {
  Cons,
  HashTable,
  isArray,
  isKeyword,
  isList,
  isNumber,
  isSymbol,
  LispString,
  reserve,
  spend,
  symbolName,
  t,
  type Value,
} from "@xelisp/data";
import type { Callback, Lisp } from "@xelisp/interpreter";
import { dottedItems } from "@xelisp/interpreter/library";
import { sort } from "@xelisp/sequences";
import { textOf } from "../../core/forms.js";
import { type Entry, entriesOf } from "../map/maps.js";
import { plainItems } from "../seq/sequences.js";
import { jsonError } from "./reader.js";

export interface EncodeStyle {
  readonly nullValue: Value;
  readonly falseValue: Value;
  readonly separator: string;
  /** What each level is indented by. Undefined for no line breaks. */
  readonly indentation: string | undefined;
  readonly closesOnSameLine: boolean;
  /** Orders the keys of objects, as strings. */
  readonly isBefore: Callback<boolean> | undefined;
}

export function isAlist(value: Value): boolean {
  const { items, end } = dottedItems(value);
  return end === null && items.every((item) => item instanceof Cons && !(item.car instanceof Cons));
}

export function isPlist(value: Value): boolean {
  const { items, end } = dottedItems(value);
  return (
    end === null && items.length % 2 === 0 && items.every((item, index) => index % 2 === 1 || isKeyword(item))
  );
}

/** A keyword stands for its name without the colon. */
function stringOf(value: Value): string | undefined {
  if (value instanceof LispString) return value.text;
  return isSymbol(value) ? symbolName(value).slice(isKeyword(value) ? 1 : 0) : undefined;
}

function quoted(text: string): string {
  reserve(text.length);
  const json = JSON.stringify(text);
  if (!json.includes("\\ud")) return json;
  // A raw byte stays what it is.
  return json.replace(/\\(?:u(d...)|.)/g, (whole, unit?: string) =>
    unit ? String.fromCharCode(Number.parseInt(unit, 16)) : whole,
  );
}

function nameOfKey(key: Value): string {
  const name = stringOf(key);
  if (name === undefined) throw jsonError("json-key-format", key);
  return name;
}

/** The writer of `json-encode`, which guesses what a list stands for. */
export class Encoder {
  private margin = "\n";

  constructor(
    private readonly lisp: Lisp,
    private readonly style: EncodeStyle,
  ) {}

  value(value: Value): string {
    spend(1);
    const keyword = this.keyword(value);
    if (keyword !== undefined) return keyword;
    if (isList(value)) return this.list(value);
    const text = stringOf(value);
    if (text !== undefined) return quoted(text);
    if (isNumber(value)) return typeof value === "number" ? `${value}` : textOf(this.lisp, value);
    if (isArray(value)) return this.array(value);
    if (value instanceof HashTable) return this.object(value);
    throw jsonError("json-error", value);
  }

  keyword(value: Value): string | undefined {
    if (value === t) return "true";
    if (value === this.style.falseValue) return "false";
    return value === this.style.nullValue ? "null" : undefined;
  }

  key(key: Value): string {
    return quoted(nameOfKey(key));
  }

  list(list: Value): string {
    return isAlist(list) || isPlist(list) ? this.object(list) : this.array(list);
  }

  array(sequence: Value): string {
    return this.bracketed("[", plainItems(sequence), (item) => this.value(item), "]");
  }

  object(map: Value): string {
    const { isBefore, indentation } = this.style;
    const written = entriesOf(this.lisp, map);
    const key = ([name]: Entry): Value => new LispString(nameOfKey(name));
    const entries = isBefore === undefined ? written : sort(written, { less: isBefore, key });
    const colon = indentation === undefined ? ":" : ": ";
    return this.bracketed("{", entries, ([name, value]) => this.key(name) + colon + this.value(value), "}");
  }

  private bracketed<T>(
    open: string,
    members: readonly T[],
    write: (member: T) => string,
    close: string,
  ): string {
    if (members.length === 0) return open + close;
    const { indentation, separator, closesOnSameLine } = this.style;
    const outer = this.margin;
    this.margin += indentation ?? "";
    const lead = indentation === undefined ? "" : this.margin;
    const texts = members.map((member) => lead + write(member));
    this.margin = outer;
    reserve(texts.reduce((size, text) => size + text.length, 0));
    return (
      open + texts.join(separator) + (indentation === undefined || closesOnSameLine ? "" : outer) + close
    );
  }
}
