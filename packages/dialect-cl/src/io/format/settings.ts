/** A directive's settings, with their arguments taken. A character is a string. */
export class Settings {
  constructor(readonly values: readonly (number | string | undefined)[]) {}

  number(index: number): number | undefined {
    const value = this.values[index];
    return typeof value === "number" ? value : undefined;
  }

  char(index: number): string | undefined {
    const value = this.values[index];
    return typeof value === "string" ? value : undefined;
  }
}
