import { Cons, isKeyword, LispSymbol, type Value } from "@xelisp/data";
import type { Interpreter } from "@xelisp/interpreter";
import { print } from "@xelisp/printer";
import { LispRangeTable } from "@xelisp/rangetab/lisp";
import { consGrid, isStructure, type Structure } from "../diagrams/cons-grid.js";
import { rangeChart } from "../diagrams/range-chart.js";
import { clip } from "../diagrams/text.js";
import type { Report } from "../report.js";

const MAX_PARTS = 2000;
const LABEL_LENGTH = 14;
const RESULT = "⇒";

/** The first so many things that a value leads to. */
function partsOf(root: Value): Set<Value> {
  const parts = new Set([root]);
  for (const part of parts) {
    if (parts.size > MAX_PARTS) break;
    if (part instanceof Cons) parts.add(part.car).add(part.cdr);
    else if (Array.isArray(part)) for (const item of part.slice(0, MAX_PARTS)) parts.add(item);
  }
  return parts;
}

/** Chooses what to draw after each form. */
export class Pictures {
  /** The symbols that the program has named so far. */
  private readonly named = new Set<LispSymbol>();

  constructor(private readonly interpreter: Interpreter) {}

  /** The value, the variables that the form names, and any others that share structure with those. */
  of(form: Value, result: Value): Report[] {
    const inForm = [...partsOf(form)]
      .filter((part) => part instanceof LispSymbol)
      .filter((name) => !isKeyword(name));
    for (const name of inForm) this.named.add(name);
    const shown = [result, ...inForm.map((name) => this.variable(name))];
    const drawn = new Set(shown.flatMap((value) => [...partsOf(value)].filter(isStructure)));
    const names = new Map<Value, string>();
    const add = (value: Value, name: string): unknown =>
      names.set(value, names.has(value) ? `${names.get(value)} ${name}` : name);
    for (const name of this.named) {
      const value = this.variable(name);
      const shares = [...partsOf(value)].some((part) => isStructure(part) && drawn.has(part));
      if (shares || inForm.includes(name)) add(value, this.label(name));
    }
    add(result, RESULT);

    const label = (value: Value): string => this.label(value);
    const structures = new Map<Structure, string>();
    const charts: Report[] = [];
    for (const [value, name] of names) {
      if (isStructure(value)) structures.set(value, name);
      else if (value instanceof LispRangeTable)
        charts.push({ kind: "ranges", chart: rangeChart(name, value, label) });
    }
    return structures.size === 0
      ? charts
      : [{ kind: "conses", grid: consGrid(structures, label) }, ...charts];
  }

  private variable(name: LispSymbol): Value {
    return this.interpreter.lisp.cell(name).peek() ?? null;
  }

  private label(value: Value): string {
    return clip(
      print(value, { ...this.interpreter.lisp.notation, length: 4, level: 2, readably: false }),
      LABEL_LENGTH,
    );
  }
}
