import {
  arrayToList,
  isSymbol,
  LispString,
  LispSymbol,
  listToArray,
  spend,
  symbolName,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defpredicate,
  defun,
  defvar,
  type Lisp,
  type Obarray,
} from "../../plugin/index.js";
import { obarrays, standardObarray } from "./obarrays.js";

/** The symbol of this name. For a symbol, that very one if it is there. */
function lookUp(obarray: Obarray, name: Value): LispSymbol | null | undefined {
  if (name instanceof LispString) return obarray.find(name.text);
  if (!isSymbol(name)) throw wrongType("stringp", name);
  return obarray.find(symbolName(name)) === name ? name : undefined;
}

function nextName(lisp: Lisp, prefix: Value): string {
  const counter = lisp.cell("*gensym-counter*");
  const count = counter.get();
  if (typeof count !== "number") throw wrongType("fixnump", count);
  counter.set(count + 1);
  return `${prefix instanceof LispString ? prefix.text : "G"}${count}`;
}

const where = arg.any("PACKAGE").optional;
const prefix = arg.any("ARG").optional;

export const names: readonly Definition[] = [
  defvar("obarray", (lisp) => lisp.state(standardObarray), "Stands for the table of interned symbols."),
  defvar("*gensym-counter*", 0, "The number in the name of the next symbol that `gensym' makes."),
  defun(
    "symbol-name",
    [arg.symbol("SYMBOL")],
    "Return the name of SYMBOL.",
    (symbol) => new LispString(symbolName(symbol)),
  ),
  defun(
    "make-symbol",
    [arg.text("NAME")],
    "Return a new symbol called NAME, which is not interned.",
    (name) => new LispSymbol(name),
  ),
  defun(
    "copy-symbol",
    [arg.lisp, arg.symbol("SYMBOL"), arg.boolean("COPY-PROPERTIES").optional],
    "Return a new symbol with the name of SYMBOL, not interned. With COPY-PROPERTIES, it gets the value, the function\nand a copy of the property list too.",
    (lisp, original, isWhole) => {
      const copy = new LispSymbol(symbolName(original));
      if (!isWhole) return copy;
      const [from, to] = [lisp.cell(original), lisp.cell(copy)];
      to.set(from.peek());
      to.definition = from.definition;
      to.properties = arrayToList(listToArray(from.properties));
      return copy;
    },
  ),
  defun(
    "intern",
    [obarrays, arg.text("STRING"), where],
    "Return the symbol called STRING, made if need be. A vector as PACKAGE stands for a table of its own.",
    (find, name, designator) => find(designator).intern(name),
  ),
  defun(
    "intern-soft",
    [obarrays, arg.any("NAME"), where, arg.any("DEFAULT").optional],
    "Return the interned symbol called NAME, or DEFAULT if there is none.",
    (find, name, designator, fallback = null) => {
      const found = lookUp(find(designator), name);
      return found === undefined ? fallback : found;
    },
  ),
  defpredicate(
    "unintern",
    [obarrays, arg.any("NAME"), where],
    "Take the symbol NAME out of the table. Return t if it was there.",
    (find, name, designator) => {
      const found = lookUp(find(designator), name);
      return found !== undefined && found !== t && find(designator).remove(symbolName(found));
    },
  ),
  defun(
    "mapatoms",
    [obarrays, arg.key("FUNCTION"), where],
    "Call FUNCTION on each interned symbol, and return nil.",
    (find, visit, designator) => {
      const symbols = find(designator).symbols();
      spend(symbols.length);
      for (const symbol of symbols) visit(symbol);
      return null;
    },
  ),
  defun(
    "gensym",
    [arg.cells, prefix],
    "Return a new symbol that is not interned. ARG is the string that its name starts with, or the number that ends it.",
    (lisp, start = null) => new LispSymbol(typeof start === "number" ? `G${start}` : nextName(lisp, start)),
  ),
  defun(
    "gentemp",
    [arg.cells, prefix],
    "Return a newly interned symbol, whose name starts with the string ARG.",
    (lisp, start = null) => {
      let name = nextName(lisp, start);
      while (lisp.obarray.find(name) !== undefined) name = nextName(lisp, start);
      return lisp.obarray.intern(name);
    },
  ),
];
