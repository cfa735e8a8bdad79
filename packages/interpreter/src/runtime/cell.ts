import { Cons, intern, isKeyword, LispError, type LispSymbol, type List, type Value } from "@xelisp/data";
import type { Place, SymbolCell } from "../plugin/lisp.js";
import type { Aspect } from "./facts.js";
import { findProperty } from "./properties.js";
import type { Runtime } from "./runtime.js";

type Use = "get" | "set" | "bind";

/** What one interpreter knows about one symbol. */
export class Cell implements SymbolCell, Place {
  /** Undefined for a variable that is void, and for one whose value is kept elsewhere. */
  value: Value | undefined = undefined;
  /** Whether setting the variable is no more than a store to `value`. */
  plain = true;

  /** Fills in the properties that plugins declared, when they are first needed. */
  declareProperties: (() => void) | undefined = undefined;

  private constant = false;
  private isSpecial = false;
  private base: Cell | undefined = undefined;
  private storage: Place = this;
  private locate: ((use: Use) => Place | undefined) | undefined = undefined;
  private currentDefinition: Value | undefined = undefined;
  private propertyList: List = null;
  private propertyChanges = 0;
  private propertiesObserved = false;

  constructor(
    readonly symbol: LispSymbol | null,
    private readonly runtime: Runtime,
  ) {}

  peek(): Value | undefined {
    return this.plain ? this.value : this.place("get").value;
  }

  get(): Value {
    const value = this.peek();
    if (value === undefined) throw new LispError("void-variable", [this.symbol]);
    return value;
  }

  set(value: Value | undefined): void {
    (this.plain ? this : this.writablePlace("set", value)).value = value;
  }

  /** Binds the variable until the binding stack is unwound. */
  push(value: Value | undefined): void {
    this.runtime.bindings.bind(this.plain ? this : this.writablePlace("bind", value), value);
  }

  bind(value: Value | undefined): () => void {
    const { bindings } = this.runtime;
    const mark = bindings.top;
    this.push(value);
    return () => bindings.unbindTo(mark);
  }

  get defaultValue(): Value | undefined {
    return this.resolved().storage.value;
  }

  set defaultValue(value: Value | undefined) {
    this.writable(value).storage.value = value;
  }

  get special(): boolean {
    this.runtime.observer.consulted(this, "special");
    return this.isSpecial;
  }

  declareSpecial(): void {
    if (!this.isSpecial) this.runtime.observer.epoch++;
    this.isSpecial = true;
  }

  /** For a cell that no code has seen yet. */
  initializeVariable(value: Value, constant: boolean): void {
    this.value = value;
    this.isSpecial = true;
    this.constant = constant;
    this.plain = !constant;
  }

  aliasTo(base: SymbolCell): void {
    const target = this.runtime.symbols.cell(base.symbol);
    for (let link: Cell | undefined = target; link !== undefined; link = link.base) {
      if (link === this) throw new LispError("cyclic-variable-indirection", [this.symbol]);
    }
    this.moveValueOut();
    target.declareSpecial();
    this.base = target;
  }

  localize(locate: (use: Use) => Place | undefined): void {
    const cell = this.resolved();
    cell.moveValueOut();
    cell.locate = locate;
  }

  get definition(): Value | undefined {
    this.runtime.observer.consulted(this, "definition");
    return this.currentDefinition;
  }

  set definition(definition: Value | undefined) {
    this.currentDefinition = definition;
    this.runtime.observer.epoch++;
  }

  /** For a cell that no code has seen yet. */
  initializeDefinition(definition: Value): void {
    this.currentDefinition = definition;
  }

  get properties(): List {
    const properties = this.ownProperties();
    if (this.runtime.observer.consulted(this, "properties")) this.propertiesObserved = true;
    return properties;
  }

  set properties(properties: List) {
    this.ownProperties();
    this.propertyList = properties;
    this.propertyChanges++;
    if (this.propertiesObserved) this.runtime.observer.epoch++;
  }

  getProperty(property: Value | string): Value | undefined {
    return findProperty(this.properties, toProperty(property))?.car;
  }

  setProperty(property: Value | string, value: Value): void {
    const key = toProperty(property);
    const properties = this.ownProperties();
    const holder = findProperty(properties, key);
    if (holder !== undefined) holder.car = value;
    this.properties = holder === undefined ? new Cons(key, new Cons(value, properties)) : properties;
  }

  stateOf(aspect: Aspect): unknown {
    if (aspect === "definition") return this.currentDefinition;
    return aspect === "special" ? this.isSpecial : this.propertyChanges;
  }

  private ownProperties(): List {
    const declare = this.declareProperties;
    if (declare !== undefined) {
      this.declareProperties = undefined;
      this.runtime.observer.observe(undefined, declare);
    }
    return this.propertyList;
  }

  private resolved(): Cell {
    let cell: Cell = this;
    while (cell.base !== undefined) cell = cell.base;
    return cell;
  }

  private place(use: Use): Place {
    const cell = this.resolved();
    // Setting a variable that `let` has bound must change that binding, and not give it a new place.
    const isInLet = use === "set" && cell.locate !== undefined && this.runtime.bindings.isBound(cell.storage);
    return cell.locate?.(isInLet ? "bind" : use) ?? cell.storage;
  }

  private writable(value: Value | undefined): Cell {
    const cell = this.resolved();
    // Old libraries make their keywords evaluate to themselves, which changes nothing.
    if (cell.constant && !(isKeyword(value) && value === cell.symbol)) {
      throw new LispError("setting-constant", [this.symbol]);
    }
    return cell;
  }

  private writablePlace(use: Use, value: Value | undefined): Place {
    return this.writable(value).place(use);
  }

  /** Leaves `value` undefined for good, which sends every read down the path that looks further. */
  private moveValueOut(): void {
    if (this.constant) throw new LispError("setting-constant", [this.symbol]);
    this.declareSpecial();
    if (!this.plain) return;
    this.storage = { value: this.value };
    this.runtime.bindings.move(this, this.storage);
    this.value = undefined;
    this.plain = false;
  }
}

function toProperty(property: Value | string): Value {
  return typeof property === "string" ? intern(property) : property;
}
