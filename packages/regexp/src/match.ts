import type { Text } from "./subject.js";

/** Where a regexp matched. Group 0 is the whole match; a group that took no part gives undefined. */
export class Match {
  constructor(
    private readonly text: Text,
    /** The start and the end of each group in turn, in code points. Both are -1 for a group that took no part. */
    readonly positions: readonly number[],
  ) {}

  get start(): number {
    return this.positions[0];
  }

  get end(): number {
    return this.positions[1];
  }

  /** The text of a group. */
  group(number = 0): string | undefined {
    const start = this.positions[2 * number] ?? -1;
    return start < 0 ? undefined : this.text.slice(start, this.positions[2 * number + 1]);
  }
}
