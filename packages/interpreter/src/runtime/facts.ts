/** Something that was so when code was analysed or compiled. The code is good for as long as it holds. */
export interface Fact {
  holds(): boolean;
}

/** A fact that holds until it is abandoned, and then never again. */
export class Assumption implements Fact {
  private isKept = true;
  private isReliedOn = false;

  constructor(private readonly world: { raiseEpoch(): void }) {}

  holds(): boolean {
    return this.isKept;
  }

  /** Returns whether it holds, and if so adds it to `facts`. */
  relyOn(facts: Set<Fact>): boolean {
    if (!this.isKept) return false;
    this.isReliedOn = true;
    facts.add(this);
    return true;
  }

  abandon(): void {
    if (this.isKept && this.isReliedOn) this.world.raiseEpoch();
    this.isKept = false;
  }
}

/** Finds out which facts a piece of work relies on. */
export class Observer {
  /** Whoever is consulted adds to this, if it is there. */
  facts: Fact[] | undefined = undefined;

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
}
