import { tally } from "./meter.js";
import type { Value } from "./value.js";

/** A pair. A list is a chain of them through `cdr`, ending in `null`. */
export class Cons {
  car: Value;
  cdr: Value;

  constructor(car: Value, cdr: Value) {
    this.car = car;
    this.cdr = cdr;
    tally.conses++;
  }
}
