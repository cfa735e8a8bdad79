import {
  arrayToList,
  Cons,
  intern,
  isKeyword,
  LispString,
  LispSymbol,
  listToArray,
  reserve,
  symbol,
  t,
} from "@xelisp/data";
import type { Definition, ErrorDefinition } from "../plugin/definitions.js";
import type { Obarray } from "../plugin/lisp.js";
import { Cell } from "./cell.js";
import { SpecialForm } from "./operators.js";
import type { Runtime } from "./runtime.js";
import { Subr } from "./subr.js";

const SYMBOL_BYTES = 120;
const CELL_BYTES = 200;

/** One interpreter's symbols and their cells. A plugin's definition is put in its cell at first use. */
export class SymbolTable implements Obarray {
  private readonly cells = new Map<LispSymbol | null, Cell>();
  private readonly uninternedCells = new WeakMap<LispSymbol, Cell>();
  private readonly names = new Map<string, LispSymbol | null>([
    ["nil", null],
    ["t", t],
  ]);
  private readonly removedNames = new Set<string>();

  constructor(
    private readonly runtime: Runtime,
    private readonly declared: ReadonlyMap<string, readonly Definition[]>,
  ) {}

  cell(name: LispSymbol | null): Cell {
    const known = name === null || name.interned ? this.cells.get(name) : this.uninternedCells.get(name);
    return known ?? this.createCell(name);
  }

  named(name: string): Cell {
    return this.cell(intern(name));
  }

  intern(name: string): LispSymbol | null {
    const known = this.names.get(name);
    if (known !== undefined) return known;
    reserve(SYMBOL_BYTES + name.length);
    const created = this.removedNames.has(name) ? new LispSymbol(name, true) : symbol(name);
    this.names.set(name, created);
    return created;
  }

  find(name: string): LispSymbol | null | undefined {
    const isDeclared = this.declared.has(name) && !this.removedNames.has(name);
    return isDeclared ? this.intern(name) : this.names.get(name);
  }

  remove(name: string): boolean {
    if (name === "nil" || name === "t" || this.find(name) === undefined) return false;
    this.removedNames.add(name);
    return this.names.delete(name);
  }

  symbols(): (LispSymbol | null)[] {
    for (const name of this.declared.keys()) this.find(name);
    return [...this.names.values()];
  }

  /** Puts a definition into a cell that may already be in use. */
  define(definition: Definition): void {
    const cell = this.cell(this.intern(definition.name));
    if (definition.kind === "variable" || definition.kind === "constant") {
      cell.declareSpecial();
      cell.defaultValue = definition.initial(this.runtime.lisp);
      if (definition.kind === "constant") cell.initializeVariable(cell.get(), true);
    } else this.initialize(cell, definition);
    this.declareProperty(cell, definition);
    this.runtime.observer.epoch++;
  }

  private createCell(name: LispSymbol | null): Cell {
    const cell = new Cell(name, this.runtime);
    if (name !== null && !name.interned) {
      reserve(CELL_BYTES);
      this.uninternedCells.set(name, cell);
      return cell;
    }
    this.cells.set(name, cell);
    if (name === null || name === t || isKeyword(name)) cell.initializeVariable(name, true);
    // A name that was uninterned and read again is a new symbol, with none of the old one's definitions.
    if (name === null || name !== symbol(name.name)) return cell;
    if (!this.removedNames.has(name.name)) this.names.set(name.name, name);
    const definitions = this.declared.get(name.name);
    if (definitions === undefined) return cell;
    cell.declareProperties = () => {
      for (const definition of definitions) this.declareProperty(cell, definition);
    };
    for (const definition of definitions) this.initialize(cell, definition);
    return cell;
  }

  private initialize(cell: Cell, definition: Definition): void {
    switch (definition.kind) {
      case "error":
      case "property":
        return;
      case "variable":
      case "constant":
        cell.initializeVariable(definition.initial(this.runtime.lisp), definition.kind === "constant");
        return;
      case "alias":
        cell.initializeDefinition(intern(definition.target));
        return;
      case "special form":
        cell.initializeDefinition(new SpecialForm(definition));
        return;
      case "macro":
        cell.initializeDefinition(new Cons(symbol("macro"), new Subr(definition, this.runtime)));
        return;
      default:
        cell.initializeDefinition(new Subr(definition, this.runtime));
    }
  }

  private declareProperty(cell: Cell, definition: Definition): void {
    if (definition.kind === "error") this.declareError(cell, definition);
    else if (definition.kind === "property") {
      cell.setProperty(definition.property, definition.value(this.runtime.lisp));
    } else if (definition.kind === "variable" || definition.kind === "constant") {
      cell.setProperty("variable-documentation", new LispString(definition.doc));
    }
  }

  private declareError(cell: Cell, { message, parents }: ErrorDefinition): void {
    const inherited = parents.flatMap((parent) =>
      listToArray(this.named(parent).getProperty("error-conditions") ?? null),
    );
    cell.setProperty("error-message", new LispString(message));
    cell.setProperty("error-conditions", arrayToList([...new Set([cell.symbol, ...inherited])]));
  }
}
