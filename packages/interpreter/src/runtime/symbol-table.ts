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
  type Value,
} from "@xelisp/data";
import { detach } from "@xelisp/data/internal";
import type { Definition, ErrorDefinition } from "../plugin/definitions.js";
import { Reference, reference } from "../plugin/forms.js";
import type { Obarray } from "../plugin/lisp.js";
import { Cell } from "./cell.js";
import { inRole, type Namespace, roleOf } from "./namespaces.js";
import { SpecialForm } from "./operators.js";
import type { Registry } from "./registry.js";
import { Subr } from "./subr.js";
import type { World } from "./world.js";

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
  /** Builtins ask for their variables by name at each call. */
  private readonly namedCells = new Map<string, Cell>();
  private readonly removedNames = new Set<string>();
  /** What makes the function of a name, when its cell is made. */
  private readonly onDemand = new Map<string, () => Value>();
  private readonly declared: Namespace;
  private readonly library: Namespace;

  constructor(
    private readonly world: World,
    private readonly registry: Registry,
  ) {
    this.declared = registry.names.named;
    this.library = registry.names.library;
  }

  cell(name: LispSymbol | null): Cell {
    const known = name === null || name.interned ? this.cells.get(name) : this.uninternedCells.get(name);
    return known ?? this.createCell(name);
  }

  named(name: string): Cell {
    let cell = this.namedCells.get(name);
    if (cell === undefined) {
      cell = this.cell(this.symbolNamed(name));
      this.namedCells.set(detach(name), cell);
    }
    return cell;
  }

  /** The library's variable of a name, as the dialect knows it, and otherwise just the symbol. */
  private symbolNamed(name: string): LispSymbol | null {
    const { registry } = this;
    if (inRole(this.library.get(name), "variable") === undefined) return intern(name);
    const known = registry.publicName(name, "variable");
    return known === undefined ? reference(name) : intern(known);
  }

  /** The symbol by which programs know what a reference stands for, or else the reference. */
  ordinarySymbol(target: Reference): LispSymbol | null {
    const { registry } = this;
    const declared = this.library.get(target.name);
    if (declared === undefined) return intern(target.name);
    const role = inRole(declared, "function") === undefined ? "variable" : "function";
    const name = registry.publicName(target.name, role);
    if (name === undefined || this.removedNames.has(name)) return target;
    return role === "variable" || this.cell(intern(name)).isAsDeclared ? intern(name) : target;
  }

  intern(name: string): LispSymbol | null {
    const known = this.names.get(name);
    if (known !== undefined) return known;
    reserve(SYMBOL_BYTES + name.length);
    const created = this.removedNames.has(name) ? new LispSymbol(name, true) : symbol(name);
    this.names.set(created.name, created);
    return created;
  }

  find(name: string): LispSymbol | null | undefined {
    const isDeclared = (this.declared.has(name) || this.onDemand.has(name)) && !this.removedNames.has(name);
    return isDeclared ? this.intern(name) : this.names.get(name);
  }

  remove(name: string): boolean {
    if (name === "nil" || name === "t" || this.find(name) === undefined) return false;
    this.removedNames.add(name);
    return this.names.delete(name);
  }

  symbols(): (LispSymbol | null)[] {
    for (const name of [...this.declared.keys(), ...this.onDemand.keys()]) this.find(name);
    return [...this.names.values()];
  }

  /** Puts a definition into a cell that may already be in use. */
  define(definition: Definition): void {
    const cell = this.cell(this.intern(definition.name));
    if (definition.kind === "variable" || definition.kind === "constant") {
      cell.declareSpecial();
      cell.defaultValue = definition.initial(this.world.lisp);
      if (definition.kind === "constant") cell.initializeVariable(cell.get(), true);
    } else this.initialize(cell, definition);
    this.declareProperty(cell, definition);
  }

  defineOnDemand(names: readonly string[], make: () => Value): void {
    for (const name of names) {
      if (this.names.has(name)) this.cell(this.intern(name)).definition = make();
      else this.onDemand.set(name, make);
    }
  }

  private createCell(name: LispSymbol | null): Cell {
    const cell = new Cell(name, this.world);
    // A namespace may have to load them, and a limit may end that. No empty cell must stay behind.
    const definitions = name === null ? undefined : this.definitionsOf(name);
    if (name !== null && !name.interned) {
      reserve(CELL_BYTES);
      this.uninternedCells.set(name, cell);
      if (name instanceof Reference) this.declareReference(cell, name.name, definitions);
      return cell;
    }
    this.cells.set(name, cell);
    if (name === null || name === t || isKeyword(name)) cell.initializeVariable(name, true);
    // A name that was uninterned and read again is a new symbol, with none of the old one's definitions.
    if (name === null || name !== symbol(name.name)) return cell;
    if (!this.removedNames.has(name.name)) this.names.set(name.name, name);
    if (definitions !== undefined) this.declare(cell, definitions);
    const make = this.onDemand.get(name.name);
    if (make !== undefined) cell.definition = make();
    return cell;
  }

  private definitionsOf(name: LispSymbol): readonly Definition[] | undefined {
    if (name.interned) return this.declared.get(name.name);
    return name instanceof Reference ? this.library.get(name.name) : undefined;
  }

  private declareReference(cell: Cell, name: string, definitions: readonly Definition[] = []): void {
    // What no plugin declared, a program or a plugin's Lisp source may define.
    if (inRole(definitions, "function") === undefined) cell.initializeDefinition(intern(name));
    const variable = this.registry.publicName(name, "variable");
    const isShared = variable !== undefined && inRole(definitions, "variable") !== undefined;
    this.declare(cell, isShared ? definitions.filter((each) => roleOf(each) !== "variable") : definitions);
    if (isShared) cell.aliasTo(this.cell(intern(variable)));
  }

  private declare(cell: Cell, definitions: readonly Definition[]): void {
    cell.declareProperties = () => {
      for (const definition of definitions) this.declareProperty(cell, definition);
    };
    for (const definition of definitions) this.initialize(cell, definition);
  }

  /** An alias from the library stands for the library's function, whatever the dialect has under that name. */
  private aliasTarget({ symbol: alias }: Cell, target: string): LispSymbol | null {
    const { registry } = this;
    if (alias instanceof Reference) return reference(target);
    const isPicked = alias !== null && registry.names.libraryNames.get(alias.name) !== undefined;
    if (!isPicked)
      return this.declared.has(target) || !this.library.has(target) ? intern(target) : reference(target);
    const name = registry.publicName(target, "function");
    return name === undefined ? reference(target) : intern(name);
  }

  private initialize(cell: Cell, definition: Definition): void {
    switch (definition.kind) {
      case "error":
      case "property":
        return;
      case "variable":
      case "constant":
        cell.initializeVariable(definition.initial(this.world.lisp), definition.kind === "constant");
        return;
      case "alias":
        cell.initializeDefinition(this.aliasTarget(cell, definition.target));
        return;
      case "special form":
        cell.initializeDefinition(new SpecialForm(definition));
        return;
      case "macro":
        cell.initializeDefinition(new Cons(symbol("macro"), new Subr(definition, this.world)));
        return;
      default:
        cell.initializeDefinition(new Subr(definition, this.world));
    }
  }

  private declareProperty(cell: Cell, definition: Definition): void {
    if (definition.kind === "error") this.declareError(cell, definition);
    else if (definition.kind === "property") {
      cell.setProperty(definition.property, definition.value(this.world.lisp));
    } else if (definition.kind === "variable" || definition.kind === "constant") {
      cell.setProperty("variable-documentation", new LispString(definition.doc));
    }
  }

  private errorSymbol(name: string): LispSymbol | null {
    return inRole(this.library.get(name), "error") === undefined ? intern(name) : reference(name);
  }

  private declareError(cell: Cell, { message, parents }: ErrorDefinition): void {
    const inherited = parents.flatMap((parent) =>
      listToArray(
        this.cell(this.declared.has(parent) ? intern(parent) : this.errorSymbol(parent)).getProperty(
          "error-conditions",
        ) ?? null,
      ),
    );
    cell.setProperty("error-message", new LispString(message));
    cell.setProperty("error-conditions", arrayToList([...new Set([cell.symbol, ...inherited])]));
  }
}
