import {
  Cons,
  GnuObject,
  HashTable,
  LispObject,
  LispString,
  LispSymbol,
  spend,
  type Value,
} from "@xelisp/data";
import { syntaxError } from "./read-error.js";

interface Label {
  /** Until the labelled datum is finished, a cons that stands in for it. */
  datum: Value;
  used: boolean;
}

/** The `#1=` labels of one datum. */
export class Labels {
  private readonly labels = new Map<number, Label>();
  /** The stand-ins that must still be replaced, and their data. */
  private readonly standIns = new Map<Value, Value>();

  /** Starts a label. The function that it returns takes the finished datum, and gives the one to use. */
  define(number: number): (datum: Value) => Value {
    // Its contents keep it apart from other stand-ins among the keys of an `equal` table.
    const standIn = new Cons(new LispSymbol("label"), null);
    const label: Label = { datum: standIn, used: false };
    this.labels.set(number, label);
    return (datum) => {
      if (datum === standIn) throw syntaxError(`The label #${number}= stands only for itself`);
      label.datum = datum;
      if (label.used) this.standIns.set(standIn, datum);
      return datum;
    };
  }

  use(number: number): Value {
    const label = this.labels.get(number);
    if (label === undefined) throw syntaxError(`Undefined label #${number}#`);
    label.used = true;
    return label.datum;
  }

  /** Closes the cycles of a finished datum, in one walk however many labels it has. */
  resolve(root: Value): void {
    if (this.standIns.size === 0) return;
    const pending = new Set<Value>([root]);
    const mend = (value: Value): Value => {
      const datum = this.standIns.get(value) ?? value;
      if (typeof datum === "object") pending.add(datum);
      return datum;
    };
    const refills: [HashTable, Value[][]][] = [];
    for (const value of pending) {
      spend(1);
      if (value instanceof Cons) {
        value.car = mend(value.car);
        value.cdr = mend(value.cdr);
      } else if (Array.isArray(value)) {
        for (const [index, item] of value.entries()) value[index] = mend(item);
      } else if (value instanceof GnuObject) {
        mend(value.slots);
      } else if (value instanceof LispString) {
        for (const span of value.spans ?? []) span.properties = mend(span.properties);
      } else if (value instanceof HashTable) {
        refills.push([value, Array.from(value, (entry) => entry.map(mend))]);
      } else if (value instanceof LispObject) {
        for (const part of value.components?.() ?? []) {
          if (mend(part) !== part) throw syntaxError(`A ${value.typeName} cannot hold a datum around it`);
        }
      }
    }
    // A key's hash is right only now that the key is whole.
    for (const [table, entries] of refills) {
      table.clear();
      for (const [key, value] of entries) table.set(key, value);
    }
  }
}
