import type { Value } from "@xelisp/data";
import type { Code } from "../runtime/outcome.js";
import { hintOf } from "./names.js";

let unitCount = 0;

/**
 * The text of one JavaScript function. Nothing of the user's gets into it but fixnums and safe names: all else is
 * passed in as a constant.
 */
export class Source {
  private lines = "";
  private prologue = "";
  private readonly constants = new Map<unknown, string>();
  private labels = 0;
  private hoisted = 0;
  /** Variables are taken and given back like a stack, which keeps the function's frame small. */
  variablesInUse = 0;
  variableCount = 0;

  line(text: string): void {
    this.lines += `${text}\n`;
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
    const name = `h${this.hoisted++}`;
    this.prologue += `${name} = ${expression};\n`;
    return name;
  }

  /** `hint` makes the constant's name readable. */
  constant(value: unknown, hint = ""): string {
    if (value === undefined) return "undefined";
    let name = this.constants.get(value);
    if (name === undefined) {
      name = `k${this.constants.size}${hint && `_${hintOf(hint)}`}`;
      this.constants.set(value, name);
    }
    return name;
  }

  /** For what the compiler itself supplies, under a name of its choosing. */
  named(value: unknown, name: string): string {
    if (!this.constants.has(value)) this.constants.set(value, name);
    return this.constant(value);
  }

  literal(value: Value): string {
    if (value === null) return "null";
    if (typeof value === "number") return value < 0 ? `(${value})` : `${value}`;
    return this.constant(value, typeof value === "object" && "interned" in value ? value.name : "");
  }

  /** The declarations of all the variables but the first `skipped`, which are parameters. */
  declarations(skipped: number): string {
    let names = "";
    for (let index = skipped; index < this.variableCount; index++) names += `, v${index}`;
    for (let index = 0; index < this.hoisted; index++) names += `, h${index}`;
    return `let s = 0, x, y${names};`;
  }

  get slotCount(): number {
    return this.variableCount + this.hoisted;
  }

  /** All that has been written, after what was hoisted. */
  get body(): string {
    return this.prologue + this.lines;
  }

  /** Makes the function that `text` is. Throws an `EvalError` where that is forbidden. */
  link(text: string): Code {
    // The number keeps an engine from sharing one function's feedback and machine code with its twin's.
    const factory = new Function(
      [...this.constants.values()].join(),
      `"use strict"; // ${unitCount++}\nreturn (${text});`,
    );
    return factory(...this.constants.keys());
  }
}

/** The same JavaScript with its blocks indented, for people. */
export function indented(text: string): string {
  let level = 0;
  const lines = text.split("\n").filter((line) => line !== "");
  return lines
    .map((line) => {
      if (line.startsWith("}")) level--;
      const result = "  ".repeat(level) + line;
      if (line.endsWith("{")) level++;
      return result;
    })
    .join("\n");
}
