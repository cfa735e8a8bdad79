import type { Value } from "@xelisp/data";
import type { Code } from "../runtime/procedure.js";

let unitCount = 0;

/**
 * The text of one JavaScript function. Nothing of the user's gets into it but fixnums: all else is passed in
 * and has a generated name.
 */
export class Source {
  private readonly lines: string[] = [];
  private readonly prologue: string[] = [];
  private readonly constants = new Map<unknown, string>();
  private labels = 0;
  /** Variables are taken and given back like a stack, which keeps the function's frame small. */
  variablesInUse = 0;
  variableCount = 0;

  line(text: string): void {
    this.lines.push(text);
  }

  /** `head { ... }` around what `body` writes. */
  block(head: string, body: () => void): void {
    this.line(`${head} {`);
    body();
    this.line("}");
  }

  /** A block that `break` with the label ends. */
  labelled(body: (label: string) => void): void {
    const label = `L${this.labels++}`;
    this.block(`${label}:`, () => body(label));
  }

  variable(): string {
    this.variableCount = Math.max(this.variableCount, this.variablesInUse + 1);
    return `v${this.variablesInUse++}`;
  }

  /** A new variable that holds the value of `expression`. */
  keep(expression: string): string {
    const name = this.variable();
    this.line(`${name} = ${expression};`);
    return name;
  }

  /** A name for an expression that is evaluated once, on entry. */
  hoist(expression: string): string {
    const name = `h${this.prologue.length}`;
    this.prologue.push(`const ${name} = ${expression};`);
    return name;
  }

  constant(value: unknown): string {
    if (value === undefined) return "undefined";
    if (!this.constants.has(value)) this.constants.set(value, `k${this.constants.size}`);
    return `${this.constants.get(value)}`;
  }

  literal(value: Value): string {
    if (value === null) return "null";
    return typeof value === "number" ? `(${value})` : this.constant(value);
  }

  /** Makes the function, which knows itself as `self`. Throws an `EvalError` where that is forbidden. */
  link(parameters: readonly string[], guard: string, support: Readonly<Record<string, unknown>>): Code {
    const variables = Array.from({ length: this.variableCount }, (_, index) => `v${index}`);
    // The number keeps an engine from sharing one function's feedback and machine code with its twin's.
    const text = `"use strict"; // ${unitCount++}
const { ${Object.keys(support).join(", ")} } = support, [${[...this.constants.values()].join(", ")}] = constants;
return (function self(${["d", "env", ...parameters].join(", ")}) {
${[guard, ...this.prologue, variables.length > 0 ? `let ${variables.join(", ")};` : "", ...this.lines].join("\n")}
});`;
    return new Function("support", "constants", text)(support, [...this.constants.keys()]);
  }
}
