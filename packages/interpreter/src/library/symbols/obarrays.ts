import { HashTable, LispSymbol, type Value, wrongType } from "@xelisp/data";
import { defineState, type Obarray } from "../../plugin/index.js";

export const standardObarray = defineState((): Value => [0]);

/** The symbols of a vector or a hash table that a program uses as an obarray. */
class PrivateObarray implements Obarray {
  private readonly byName = new Map<string, LispSymbol>();

  intern(name: string): LispSymbol {
    const found = this.byName.get(name) ?? new LispSymbol(name);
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

/** Gives the table that a Lisp value stands for. */
export const obarrays = defineState((lisp) => {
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
