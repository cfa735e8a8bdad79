/** A seeded source of choices. */
export class Choices {
  private state: number;

  constructor(seed: number) {
    this.state = (seed * 7919 + 13) % 2147483647;
  }

  below(count: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state % count;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** One of the words of a text. */
  word(text: string): string {
    return this.pick(text.split(" "));
  }
}
