import { Float, HashTable, LispError, LispSymbol, symbol, type Value, wrongType } from "@xelisp/data";
import { arg, definePlugin, defpredicate, defun, type Plugin, step } from "../../plugin/index.js";
import { knownTests, nameOf, testDefinitions } from "./key-tests.js";

const DEFAULT_SIZE = 29;
const DEFAULT_REHASH_SIZE = 1.3;
const DEFAULT_REHASH_THRESHOLD = 0.6;
const WEAKNESSES = ["t", "key", "value", "key-and-value", "key-or-value"];

const table = arg.converted((value) => {
  if (value instanceof HashTable) return value;
  throw wrongType("hash-table-p", value);
})("HASH-TABLE");
const key = arg.any("KEY");

const weakness = arg.converted((value) => {
  if (value instanceof LispSymbol && WEAKNESSES.includes(value.name)) return value;
  throw new LispError("invalid-constant", ["Invalid hash table weakness", value]);
});

export const hashTables: Plugin = definePlugin({
  name: "hash-tables",
  definitions: [
    ...testDefinitions,
    defun(
      "make-hash-table",
      [
        knownTests,
        arg.keywords({
          test: arg.any,
          size: arg.natural,
          rehashSize: arg.number,
          rehashThreshold: arg.number,
          weakness,
        }),
      ],
      "Return a new, empty hash table. TEST is `eq', `eql' (the default), `equal', `equalp' or a name given to\n`define-hash-table-test'. The other arguments are only recorded: a table grows as it must, and is never weak.",
      (tests, { test, ...hints }) => {
        const known = tests.get(test ?? symbol("eql"));
        if (known === undefined)
          throw new LispError("invalid-constant", ["Invalid hash table test", test ?? null]);
        return Object.assign(new HashTable(known.test), { hints });
      },
    ),
    defpredicate(
      "hash-table-p",
      [arg.any("OBJECT")],
      "Return t if OBJECT is a hash table.",
      (value) => value instanceof HashTable,
    ),
    defun(
      "gethash",
      [key, table, arg.any("DEFAULT").optional],
      "Return the value of KEY in HASH-TABLE, or DEFAULT if it has none.",
      (wanted, entries, fallback = null) => {
        const value = entries.get(wanted);
        return value === undefined ? fallback : value;
      },
    ),
    defun(
      "puthash",
      [key, arg.any("VALUE"), table],
      "Make VALUE the value of KEY in HASH-TABLE, and return VALUE.",
      (wanted, value, entries) => {
        entries.set(wanted, value);
        return value;
      },
    ),
    defpredicate(
      "remhash",
      [key, table],
      "Take KEY out of HASH-TABLE. Return t if it was there.",
      (wanted, entries) => entries.delete(wanted),
    ),
    defun("clrhash", [table], "Empty HASH-TABLE, and return it.", (entries) => {
      entries.clear();
      return entries;
    }),
    defun(
      "maphash",
      [arg.function("FUNCTION"), table],
      "Call FUNCTION with each key and value that HASH-TABLE has now, oldest first, and return nil.",
      (callee, entries) => {
        const visit = callee.callback(2);
        for (const [each, value] of entries.snapshot()) visit(each, value);
        return null;
      },
      {
        *routine(callee, entries) {
          for (const entry of entries.snapshot()) yield step.call(callee, entry);
          return null;
        },
      },
    ),
    defun(
      "copy-hash-table",
      [table],
      "Return a new table with the test, keys and values of HASH-TABLE.",
      (entries) => Object.assign(new HashTable(entries.test, entries), { hints: entries.hints }),
    ),
    defun("hash-table-count", [table], "Return the number of keys in HASH-TABLE.", ({ size }) => size),
    defun(
      "hash-table-size",
      [table],
      "Return a number of keys that HASH-TABLE has room for.",
      ({ size, hints }) => Math.max(size, hints.size ?? DEFAULT_SIZE),
    ),
    defun("hash-table-test", [table], "Return the name of HASH-TABLE's test.", ({ test }) => nameOf(test)),
    defun(
      "hash-table-rehash-size",
      [table],
      "Return the factor by which HASH-TABLE was asked to grow.",
      ({ hints }) => hints.rehashSize ?? new Float(DEFAULT_REHASH_SIZE),
    ),
    defun(
      "hash-table-rehash-threshold",
      [table],
      "Return how full HASH-TABLE was asked to get before it grows.",
      ({ hints }) => hints.rehashThreshold ?? new Float(DEFAULT_REHASH_THRESHOLD),
    ),
    defun(
      "hash-table-weakness",
      [table],
      "Return the weakness that HASH-TABLE was asked to have.",
      ({ hints }): Value => hints.weakness ?? null,
    ),
  ],
});
