import type { Cell } from "./cell.js";

/** What code can come to depend on in a symbol. */
export type Aspect = "definition" | "properties" | "special";

/** Something that was so when code was analysed or compiled. The code is good for as long as it holds. */
export class Fact {
  private readonly was: unknown;

  constructor(
    readonly cell: Cell,
    readonly aspect: Aspect,
  ) {
    this.was = cell.stateOf(aspect);
  }

  holds(): boolean {
    return this.cell.stateOf(this.aspect) === this.was;
  }
}

/** Finds out which facts a piece of work relies on. */
export class Observer {
  /** Goes up whenever a fact may have ceased to hold, so one comparison shows that all still do. */
  epoch = 0;
  private facts: Fact[] | undefined = undefined;

  /** Runs `work`, adding what it consults to `facts`, or to nothing. */
  observe<T>(facts: Fact[] | undefined, work: () => T): T {
    const outer = this.facts;
    this.facts = facts;
    try {
      return work();
    } finally {
      this.facts = outer;
    }
  }

  /** Returns whether anyone is observing. */
  consulted(cell: Cell, aspect: Aspect): boolean {
    this.facts?.push(new Fact(cell, aspect));
    return this.facts !== undefined;
  }
}
