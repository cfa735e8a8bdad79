import type { Fact } from "../runtime/facts.js";
import type { World } from "../runtime/world.js";
import { type Foresight, Resolver } from "./resolver.js";
import { Survey } from "./survey.js";

/**
 * The bets on its callees that let one piece of code hide its dynamic variables. Most of what a callee newly does sees
 * no more than before, so when one is lost, a second survey can often keep the code as it is.
 */
export class Bets {
  private placed: ReadonlySet<Fact>;
  private readonly hidden: Survey["hidden"];
  private readonly foresight: Foresight;

  constructor(
    private readonly world: World,
    survey: Survey,
    foresight: Foresight,
  ) {
    this.placed = survey.bets;
    this.hidden = survey.hidden;
    // The second survey is made on entry to the code, where no macro may run.
    this.foresight = foresight === "expanded" ? "all" : foresight;
  }

  /** Whether some of the code's facts have ceased to hold, and all of those are bets. */
  explainFailureOf(facts: readonly Fact[]): boolean {
    const failed = facts.filter((fact) => !fact.holds());
    return failed.length > 0 && failed.every((fact) => this.placed.has(fact));
  }

  /** The code's facts with new bets in place of the old. Undefined if a variable can no longer be hidden. */
  renew(facts: readonly Fact[]): Fact[] | undefined {
    const resolver = new Resolver(this.world, this.foresight);
    const survey = new Survey(this.world, resolver, true);
    if (!this.hidden.every(([variable, extent]) => survey.canHide(variable, extent))) return undefined;
    const kept = facts.filter((fact) => !this.placed.has(fact));
    this.placed = survey.bets;
    return [...new Set([...kept, ...resolver.facts])];
  }
}
