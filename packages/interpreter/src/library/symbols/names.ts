import {
  HashTable,
  isSymbol,
  LispString,
  LispSymbol,
  reserve,
  symbolName,
  t,
  type Value,
  wrongType,
} from "@xelisp/data";
import {
  arg,
  type Definition,
  defineState,
  defpredicate,
  defun,
  defvar,
  type Lisp,
  type Obarray,
} from "../../plugin/index.js";

const SYMBOL_BYTES = 120;

const standardObarray = defineState((): Value => [0]);

/** The symbols of a vector or a hash table that a program uses as an obarray. */
class PrivateObarray implements Obarray {
  private readonly byName = new Map<string, LispSymbol>();

  intern(name: string): LispSymbol {
    const found = this.byName.get(name) ?? makeSymbol(name);
    this.byName.set(name, found);
    return found;
  }

  find(name: string): LispSymbol | undefined {
    return this.byName.get(name);
  }

  remove(name: string): boolean {
    return this.byName.delete(name);
  }

  symbols(): LispSymbol[] {
    return [...this.byName.values()];
  }
}

const obarrays = defineState((lisp) => {
  const known = new WeakMap<object, Obarray>();
  return (designator: Value = null): Obarray => {
    if (designator === null || designator === lisp.state(standardObarray)) return lisp.obarray;
    if (!(Array.isArray(designator) || designator instanceof HashTable))
      throw wrongType("vectorp", designator);
    const obarray = known.get(designator) ?? new PrivateObarray();
    known.set(designator, obarray);
    return obarray;
  };
});

function makeSymbol(name: string): LispSymbol {
  reserve(SYMBOL_BYTES);
  return new LispSymbol(name);
}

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
    makeSymbol,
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
      for (const symbol of find(designator).symbols()) visit(symbol);
      return null;
    },
  ),
  defun(
    "gensym",
    [arg.cells, prefix],
    "Return a new symbol that is not interned. ARG is the string that its name starts with, or the number that ends it.",
    (lisp, start = null) => makeSymbol(typeof start === "number" ? `G${start}` : nextName(lisp, start)),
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
