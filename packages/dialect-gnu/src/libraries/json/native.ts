import {
  Cons,
  HashTable,
  isSymbol,
  LispError,
  LispString,
  type List,
  listToArray,
  symbol,
  type Value,
  wrongType,
} from "@xelisp/data";
import { arg, type Definition, deferror, defpredicate, defun } from "@xelisp/interpreter";
import { type Fault, type Member, type ParseOptions, Parser, Serializer } from "@xelisp/plugin-json/internal";
import { failure } from "../../core/errors/failure.js";
import { formOf } from "../../core/forms.js";
import { GnuHashTable } from "../../data/hash-tables/table.js";
import { nameOf } from "../../macros/forms.js";
import { toLispString } from "../../strings/characters.js";
import { readAtPoint } from "./buffer.js";

const ERRORS = { end: "json-end-of-file", trailing: "json-trailing-content", syntax: "json-parse-error" };
const CONSTANTS = [":null-object", ":false-object"];
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const MAX_DEPTH = 1000;

class GnuParser extends Parser {
  constructor(
    text: string,
    options: ParseOptions,
    private readonly source: string,
  ) {
    super(text, options);
  }

  protected override error(fault: Fault, message: string): LispError {
    const lines = this.text.slice(0, this.index).split("\n");
    const column = lines[lines.length - 1].length;
    return new LispError(symbol(ERRORS[fault]), [message, this.source, lines.length, column, this.index]);
  }

  protected override table(): HashTable {
    return new GnuHashTable("equal");
  }

  protected override filled(table: HashTable): HashTable {
    table.hints = { size: table.size };
    return table;
  }

  /** Half a surrogate pair could be taken for a raw byte. */
  protected override string(): string {
    const text = super.string();
    if (LONE_SURROGATE.test(text)) throw this.error("syntax", "invalid Unicode");
    return text;
  }

  protected override float(value: number): Value {
    if (!Number.isFinite(value)) throw this.error("syntax", "real number overflow");
    return super.float(value);
  }
}

class GnuSerializer extends Serializer {
  private depth = 0;

  override write(value: Value): string {
    if (this.depth++ > MAX_DEPTH) throw new LispError(symbol("json-object-too-deep"), []);
    const text = super.write(value);
    this.depth--;
    return text;
  }

  /** As `%.17g` has them, but for the exponent's plus sign and leading zero. */
  protected override digits(value: number): string {
    if (value === 0) return Object.is(value, -0) ? "-0" : "0";
    // So few bits have few enough digits for the shortest form to be exact.
    if (Math.abs(value) < 2 ** 30 && Number.isInteger(value * 64)) return `${value}`;
    const [mantissa, exponent] = value.toExponential(16).split("e");
    const power = Number(exponent);
    const trimmed = (text: string): string => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);
    return power < -4 || power >= 17 ? `${trimmed(mantissa)}e${power}` : trimmed(value.toFixed(16 - power));
  }

  protected override string(text: string): string {
    if (LONE_SURROGATE.test(text)) throw wrongType("utf-8-string-p", new LispString(text));
    const quoted = super.string(text);
    if (!quoted.includes("\\u")) return quoted;
    return quoted.replace(/\\(?:u(....)|.)/g, (whole, code?: string) =>
      code ? `\\u${code.toUpperCase()}` : whole,
    );
  }

  /** A table's keys must be strings, and a list's symbols. */
  protected override members(object: HashTable | List): Member[] {
    if (object instanceof HashTable)
      return Array.from(object, ([key, value]) => [toLispString(key).text, value]);
    const items = listToArray(object);
    const isAlist = items[0] instanceof Cons;
    for (const item of items)
      if (isAlist && item instanceof Cons && !isSymbol(item.car)) throw wrongType("symbolp", item.car);
    if (!isAlist && items.length % 2 !== 0) throw wrongType("consp", null);
    return super.members(object);
  }
}

function choices(names: readonly string[]): string {
  return `One of ${names.slice(0, -1).join(", ")} or ${names.at(-1)} should be specified`;
}

function optionsOf(args: readonly Value[], allowed: readonly string[]): ParseOptions {
  if (args.length % 2 !== 0) throw wrongType("plistp", formOf(args));
  const given = new Map<string, Value>();
  for (let index = args.length - 2; index >= 0; index -= 2) {
    if (!allowed.includes(nameOf(args[index]))) throw failure(choices(allowed), args[index + 1]);
    given.set(nameOf(args[index]), args[index + 1]);
  }
  const oneOf = <const Name extends string>(keyword: string, names: readonly Name[]): Name | undefined => {
    const value = given.get(keyword);
    const name = names.find((each) => each === nameOf(value));
    if (value !== undefined && name === undefined) throw failure(choices(names), value);
    return name;
  };
  return {
    objectType: oneOf(":object-type", ["hash-table", "alist", "plist"]),
    arrayType: oneOf(":array-type", ["array", "list"]),
    nullObject: given.get(":null-object"),
    falseObject: given.get(":false-object"),
  };
}

function parseOptions(args: readonly Value[]): ParseOptions {
  return optionsOf(args, [":object-type", ":array-type", ...CONSTANTS]);
}

function serialize(value: Value, args: readonly Value[]): LispString {
  return new LispString(new GnuSerializer(optionsOf(args, CONSTANTS)).write(value));
}

const keywords = arg.any("ARGS").rest;

export const native: readonly Definition[] = [
  deferror("json-error", "Unknown JSON error"),
  deferror("json-parse-error", "could not parse JSON stream", ["json-error"]),
  deferror("json-trailing-content", "trailing content after JSON stream", ["json-parse-error"]),
  deferror("json-end-of-file", "End of file while parsing JSON", ["end-of-file", "json-parse-error"]),
  deferror("json-object-too-deep", "object cyclic or Lisp evaluation too deep", ["json-error"]),
  deferror("json-out-of-memory", "not enough memory for creating JSON object", ["json-error"]),
  defpredicate(
    "json-available-p",
    [],
    "Return t, since `json-parse-string' and its kin are always there.",
    () => true,
  ),
  defun(
    "json-parse-string",
    [arg.text("STRING"), keywords],
    `Return the data of the JSON text STRING. ARGS may give an :object-type (\`hash-table', \`alist' or \`plist'),
an :array-type (\`array' or \`list'), and a :null-object and :false-object in place of :null and :false.`,
    (text, args) => new GnuParser(text, parseOptions(args), "<string>").whole(),
  ),
  defun(
    "json-parse-buffer",
    [arg.lisp, keywords],
    "Like `json-parse-string', for the value after point. Move point past it.",
    (lisp, args) =>
      readAtPoint(
        lisp,
        ({ text }) => new GnuParser(text, parseOptions(args), "<callback>"),
        (parser) => parser.value(),
      ),
  ),
  defun(
    "json-serialize",
    [arg.any("OBJECT"), keywords],
    `Return OBJECT as JSON text. A vector is an array, and a hash table, an alist or a plist is an object. ARGS may
give a :null-object and :false-object in place of :null and :false.`,
    serialize,
  ),
  defun(
    "json-insert",
    [arg.lisp, arg.any("OBJECT"), keywords],
    "Insert at point what `json-serialize' gives for OBJECT and ARGS.",
    (lisp, value, args) => lisp.call("insert", serialize(value, args)),
  ),
];
