import type { Code } from "../runtime/outcome.js";

/** How much a function, a loop or a part has run, and the code that was generated for it. */
export class Hotspot {
  /** Calls, or turns of the loop, in the tree tier since it was last compiled. */
  heat = 0;
  compilations = 0;
  /** How often its code has lost a bet, because a function that it calls did something new. */
  lostBets = 0;
  /** The heat at which it is compiled next. Undefined until the compiler has said. */
  threshold: number | undefined = undefined;
  /** How many times as long as a small function it took to compile last. Every wait grows with this. */
  cost = 1;
  compiled: Code | undefined = undefined;

  install(code: Code | undefined): void {
    this.compiled = code;
  }
}
