import {
  arrayToList,
  car,
  cdr,
  Float,
  HashTable,
  type HashTest,
  isSymbol,
  LispSymbol,
  list,
  type ObjectSyntax,
  symbol,
  t,
  toFloat,
  type Value,
  wrongType,
} from "@xelisp/data";
import { hashTableSyntax, SIGNED_TESTS } from "@xelisp/data/internal";
import { arg, type Definition, defpredicate, defun, type Lisp } from "@xelisp/interpreter";
import { lispTest } from "@xelisp/interpreter/library";
import { failure } from "../../core/errors/failure.js";
import { copyTable, GnuHashTable } from "./table.js";

const DEFAULT_SIZE = 65;
const DEFAULT_REHASH_SIZE = 1.5;
const DEFAULT_THRESHOLD = 0.8125;
const WEAKNESSES = ["key", "value", "key-or-value", "key-and-value"];
const TEST_PROPERTY = "hash-table-test";

function findTest(name: Value, lisp: Lisp): HashTest {
  if (name === symbol("equal")) return SIGNED_TESTS.equal;
  if (name === symbol("eq")) return SIGNED_TESTS.eq;
  if (name === symbol("eql")) return SIGNED_TESTS.eql;
  const functions = isSymbol(name) ? lisp.cell(name).getProperty(TEST_PROPERTY) : undefined;
  if (!(isSymbol(name) && functions)) throw failure("Invalid hash table test", name);
  return lispTest(name, lisp.retain(car(functions)), lisp.retain(car(cdr(functions))));
}

function settingsOf(keyword: Value, value: Value): HashTable["hints"] {
  const name = keyword instanceof LispSymbol ? keyword.name : "";
  const fraction = value instanceof Float ? value.value : Number.NaN;
  switch (name) {
    case ":size":
      if (value === null || (typeof value === "number" && value >= 0)) return { size: value ?? undefined };
      break;
    case ":weakness":
      if (value === null) return {};
      if (value instanceof LispSymbol && (value === t || WEAKNESSES.includes(value.name)))
        return { weakness: value };
      break;
    case ":rehash-size":
      if (typeof value === "number" && value > 0) return { rehashSize: value };
      if (fraction > 1) return { rehashSize: new Float(fraction) };
      break;
    case ":rehash-threshold":
      if (fraction > 0 && fraction <= 1) return { rehashThreshold: new Float(fraction) };
      break;
    case ":purecopy":
      return value === null ? {} : { purecopy: t };
    default:
      throw failure("Invalid argument list", keyword);
  }
  throw failure(`Invalid hash table ${name.slice(1).replace("-", " ")}`, value);
}

function makeTable(args: readonly Value[], lisp: Lisp): HashTable {
  if (args.length % 2 !== 0) throw failure("Invalid argument list", args[args.length - 1]);
  let test = SIGNED_TESTS.eql;
  const hints = {};
  for (let index = args.length - 2; index >= 0; index -= 2) {
    if (args[index] === symbol(":test")) test = findTest(args[index + 1], lisp);
    else Object.assign(hints, settingsOf(args[index], args[index + 1]));
  }
  const table = new GnuHashTable(test);
  table.hints = hints;
  return table;
}

/** The room that Emacs's table would have grown to. */
function sizeOf(table: HashTable): number {
  const { size = DEFAULT_SIZE, rehashSize = new Float(DEFAULT_REHASH_SIZE) } = table.hints;
  const needed = table instanceof GnuHashTable ? table.peak : table.size;
  const growth = toFloat(rehashSize);
  let room = Math.max(size, 1);
  while (room < needed)
    room = Math.max(room + 1, Math.floor(rehashSize instanceof Float ? room * growth : room + growth));
  return room;
}

/** Makes the tables that are read behave as those that are made. */
export const tableSyntax: ObjectSyntax<HashTable> = {
  ...hashTableSyntax,
  read: (contents) => copyTable(hashTableSyntax.read(contents)),
};

const table = arg.converted((value) => {
  if (value instanceof HashTable) return value;
  throw wrongType("hash-table-p", value);
})("TABLE");

export const hashTables: readonly Definition[] = [
  defun(
    "make-hash-table",
    [arg.any("KEYWORD-ARGS").rest, arg.cells],
    `Return a new, empty hash table. :test is \`eq', \`eql' (the default), \`equal' or a name given to \`define-hash-table-test'.
:size, :weakness, :rehash-size, :rehash-threshold and :purecopy are only recorded: a table grows as it must, and is never weak.`,
    makeTable,
  ),
  defun(
    "define-hash-table-test",
    [arg.symbol("NAME"), arg.any("TEST"), arg.any("HASH"), arg.cells],
    "Make NAME a :test for `make-hash-table'. TEST compares two keys, and HASH returns an integer\nfor a key, which must be the same for keys that compare alike.",
    (name, same, hash, lisp) => {
      const functions = list(same, hash);
      lisp.cell(name).setProperty(TEST_PROPERTY, functions);
      return functions;
    },
  ),
  defun("remhash", [arg.any("KEY"), table], "Take KEY out of TABLE, and return nil.", (key, entries) => {
    entries.delete(key);
    return null;
  }),
  defun("copy-hash-table", [table], "Return a new table with the test, keys and values of TABLE.", copyTable),
  defun("hash-table-size", [table], "Return a number of keys that TABLE has room for.", sizeOf),
  defun("hash-table-weakness", [table], "Return the weakness that TABLE was asked to have.", ({ hints }) =>
    hints.weakness === t ? symbol("key-and-value") : (hints.weakness ?? null),
  ),
  defun(
    "hash-table-rehash-size",
    [table],
    "Return by how much TABLE was asked to grow.",
    ({ hints }) => hints.rehashSize ?? new Float(DEFAULT_REHASH_SIZE),
  ),
  defun(
    "hash-table-rehash-threshold",
    [table],
    "Return how full TABLE was asked to get before it grows.",
    ({ hints }) => hints.rehashThreshold ?? new Float(DEFAULT_THRESHOLD),
  ),
  defun("hash-table-keys", [table], "Return a list of the keys of TABLE.", (entries) =>
    arrayToList([...entries.keys()]),
  ),
  defun("hash-table-values", [table], "Return a list of the values of TABLE.", (entries) =>
    arrayToList([...entries.values()]),
  ),
  defpredicate("hash-table-empty-p", [table], "Return t if TABLE has no keys.", ({ size }) => size === 0),
  defpredicate(
    "hash-table-contains-p",
    [arg.any("KEY"), table],
    "Return t if TABLE has KEY.",
    (key, entries) => entries.has(key),
  ),
];
