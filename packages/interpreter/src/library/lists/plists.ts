import {
  canonicalizePlist,
  plistEntries,
  plistGet,
  plistPut,
  plistRemove,
  plistsEqual,
} from "@xelisp/alists";
import {
  arrayToList,
  Cons,
  car,
  cdr,
  eq,
  equal,
  isList,
  LispError,
  listToArray,
  type Value,
} from "@xelisp/data";
import { consesOf } from "@xelisp/sequences/internal";
import {
  arg,
  type Definition,
  defalias,
  defmacro,
  defpredicate,
  defun,
  defvalues,
} from "../../plugin/index.js";
import { orNil, undotted } from "../arguments.js";
import { form } from "../forms.js";
import { properLength } from "./tails.js";

const plist = arg.converted((value) => {
  if (isList(value)) return value;
  throw new LispError("malformed-property-list", [value]);
});

const ignoringNil = arg.boolean("NIL-MEANS-NOT-PRESENT").optional;

/** The functions for one way of comparing properties. Those whose names have `lax-` use `equal`. */
function family(prefix: string, testName: string, test: typeof eq): Definition[] {
  const name = `${prefix.toUpperCase()}PLIST`;
  const entry = [plist(name), arg.any("PROPERTY")] as const;
  const options = { test };
  const by = `Properties are compared with \`${testName}'.`;
  const comparison = (valuesBy: string, valueTest: typeof eq): Definition =>
    defpredicate(
      `${prefix}plists-${valuesBy}`,
      [plist("A"), plist("B"), ignoringNil],
      `Return t if A and B have the same properties, in any order, with \`${valuesBy}' values. ${by}`,
      (a, b, ignoreNil) => plistsEqual(a, b, { test, ignoreNil, valueTest }),
    );
  return [
    defun(
      `${prefix}plist-get`,
      [...entry, arg.any("DEFAULT").optional],
      `Return the value of PROPERTY in ${name}, or DEFAULT. ${by}`,
      (items, key, fallback) => orNil(plistGet(items, key, options), fallback),
    ),
    defpredicate(
      `${prefix}plist-member`,
      entry,
      `Return t if ${name} has PROPERTY. ${by}`,
      (items, key) => plistGet(items, key, options) !== undefined,
    ),
    defun(
      `${prefix}plist-put`,
      [...entry, arg.any("VALUE")],
      `Give PROPERTY the value VALUE in ${name}. A new one goes in front, so use the result. ${by}`,
      (items, key, value) => plistPut(items, key, value, options),
    ),
    defun(
      `${prefix}plist-remprop`,
      entry,
      `Splice PROPERTY out of ${name}, and return the result. ${by}`,
      (items, key) => plistRemove(items, key, options),
    ),
    defun(
      `canonicalize-${prefix}plist`,
      [plist(name), ignoringNil],
      `Splice out of ${name} each property that an earlier one hides, and return the result. ${by}`,
      (items, ignoreNil) => canonicalizePlist(items, { test, ignoreNil }),
    ),
    comparison("eq", eq),
    comparison("equal", equal),
  ];
}

function isValid(value: Value): boolean {
  const count = properLength(value);
  return count !== undefined && count % 2 === 0;
}

function toAlist(items: Cons | null): Value {
  return arrayToList(plistEntries(items).map(([key, value]) => new Cons(key, value)));
}

function toPlist(entries: Value): Value {
  return arrayToList(listToArray(entries).flatMap((entry) => [car(entry), cdr(entry)]));
}

export const plists: readonly Definition[] = [
  ...family("", "eq", eq),
  ...family("lax-", "equal", equal),
  defalias("getf", "plist-get"),
  defmacro(
    "putf",
    [arg.any("PLIST"), arg.any("PROPERTY"), arg.any("VALUE")],
    "Give PROPERTY the value VALUE in the place PLIST, and return the new list.",
    (place, key, value) => form("callf", "plist-put", place, key, value),
  ),
  defpredicate(
    "valid-plist-p",
    [arg.any("PLIST")],
    "Return t if PLIST is a proper list of even length.",
    isValid,
  ),
  defun(
    "check-valid-plist",
    [plist("PLIST")],
    "Signal an error unless PLIST is a proper list of even length.",
    (items) => {
      plistEntries(items);
      return null;
    },
  ),
  defun("plist-to-alist", [plist("PLIST")], "Return an alist of the properties of PLIST.", toAlist),
  defun(
    "destructive-plist-to-alist",
    [plist("PLIST")],
    "Like `plist-to-alist'. PLIST must not be used afterwards.",
    toAlist,
  ),
  defun("alist-to-plist", [undotted("ALIST")], "Return a property list of the entries of ALIST.", toPlist),
  defun(
    "destructive-alist-to-plist",
    [undotted("ALIST")],
    "Like `alist-to-plist'. ALIST must not be used afterwards.",
    toPlist,
  ),
  defun(
    "map-plist",
    [arg.function("FUNCTION"), plist("PLIST")],
    "Return a list of the results of FUNCTION on each property of PLIST and its value.",
    (callee, items) => arrayToList(plistEntries(items).map((entry) => callee.call(entry))),
  ),
  defvalues(
    "get-properties",
    [plist("PLIST"), arg.converted(listToArray)("INDICATOR-LIST")],
    "Find the first property of PLIST that is in INDICATOR-LIST. Return it, its value and the tail of PLIST from there.",
    (items, wanted) => {
      const tail =
        consesOf(items).find((cell, index) => index % 2 === 0 && wanted.includes(cell.car)) ?? null;
      return [car(tail), car(cdr(tail)), tail];
    },
  ),
];
