import { plistGet, plistPut, plistRemove } from "@xelisp/alists";
import { isSymbol, LispError, LispString, type List, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defalias,
  defineState,
  defpredicate,
  defun,
  type SymbolCell,
} from "../../plugin/index.js";

/** Finds where the properties of a symbol or a string are kept. */
const holders = defineState((lisp) => {
  const ofStrings = new WeakMap<LispString, { properties: List }>();
  return (object: Value): Pick<SymbolCell, "properties"> => {
    if (isSymbol(object)) return lisp.cell(object);
    if (!(object instanceof LispString))
      throw new LispError("invalid-operation", ["Object type has no properties", object]);
    const holder = ofStrings.get(object) ?? { properties: null };
    ofStrings.set(object, holder);
    return holder;
  };
});

const property = [holders, arg.any("OBJECT"), arg.any("PROPERTY")] as const;

// Changing a property can change what a macro expands to, so those that do declare `arg.cells`.
export const properties: readonly Definition[] = [
  defun(
    "get",
    [...property, arg.any("DEFAULT").optional],
    "Return the PROPERTY of OBJECT, a symbol or a string, or DEFAULT if it has none.",
    (holderOf, object, key, fallback = null) => {
      const value = plistGet(holderOf(object).properties, key);
      return value === undefined ? fallback : value;
    },
  ),
  defalias("get*", "get"),
  defun(
    "put",
    [...property, arg.any("VALUE"), arg.cells],
    "Make VALUE the PROPERTY of OBJECT, and return VALUE.",
    (holderOf, object, key, value) => {
      const holder = holderOf(object);
      holder.properties = plistPut(holder.properties, key, value);
      return value;
    },
  ),
  defpredicate(
    "remprop",
    [...property, arg.cells],
    "Take PROPERTY from OBJECT. Return t if it had it.",
    (holderOf, object, key) => {
      const holder = holderOf(object);
      const had = plistGet(holder.properties, key) !== undefined;
      holder.properties = plistRemove(holder.properties, key);
      return had;
    },
  ),
  defun(
    "symbol-plist",
    [holders, arg.symbol("SYMBOL")],
    "Return the property list of SYMBOL.",
    (holderOf, name) => holderOf(name).properties,
  ),
  defun(
    "object-plist",
    [holders, arg.any("OBJECT")],
    "Return the property list of a symbol or a string.",
    (holderOf, object) => holderOf(object).properties,
  ),
  defun(
    "setplist",
    [arg.cells, arg.symbol("SYMBOL"), arg.list("NEWPLIST")],
    "Make NEWPLIST the property list of SYMBOL, and return it.",
    (lisp, name, plist) => {
      lisp.cell(name).properties = plist;
      return plist;
    },
  ),
];
