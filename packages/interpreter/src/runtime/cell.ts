import { Cons, intern, isKeyword, LispError, type LispSymbol, type List, type Value } from "@xelisp/data";
import type { Locate, Place, SymbolCell, Watcher } from "../plugin/lisp.js";
import type { Fact } from "./facts.js";
import { Localization } from "./localization.js";
import { findProperty } from "./properties.js";
import type { World } from "./world.js";

/** What code can come to depend on in a symbol. */
const DEFINITION = 0;
const PROPERTIES = 1;
const SPECIAL = 2;
const PLAIN = 3;

class CellFact implements Fact {
  readonly was: unknown;

  constructor(
    private readonly cell: Cell,
    private readonly aspect: number,
  ) {
    this.was = cell.stateOf(aspect);
  }

  holds(): boolean {
    return this.cell.stateOf(this.aspect) === this.was;
  }
}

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
  /** The variable that this one is an alias of. */
  base: Cell | undefined = undefined;
  /** Where the default value is: the cell itself, for as long as it is `plain` or constant. */
  private storage: Place = this;
  /** For a localized variable, finds the place that it has now, such as a buffer's own. */
  private localization: Localization | undefined = undefined;
  private watcher: Watcher | undefined = undefined;
  /** Whether the function is still the one that a plugin declared. */
  isAsDeclared = true;
  private currentDefinition: Value | undefined = undefined;
  private propertyList: List = null;
  private propertyChanges = 0;
  /** The latest fact about each aspect. All the forms that rest on it share it, and without one a change is no news. */
  private facts: (CellFact | undefined)[] | undefined = undefined;

  constructor(
    readonly symbol: LispSymbol | null,
    private readonly world: World,
  ) {}

  peek(): Value | undefined {
    if (this.plain) return this.value;
    const { localization, storage } = this.resolved();
    return (localization?.place("get") ?? storage).value;
  }

  get(): Value {
    const value = this.peek();
    if (value === undefined) throw new LispError("void-variable", [this.symbol]);
    return value;
  }

  set(value: Value | undefined): void {
    if (this.plain) this.value = value;
    else this.writable(value).changing("set", value).value = value;
  }

  /** Binds the variable until the binding stack is unwound. */
  push(value: Value | undefined): void {
    if (this.plain) this.world.task.bindings.bind(this, value);
    else this.writable(value).pushElsewhere(value);
  }

  bind(value: Value | undefined): () => void {
    const { bindings } = this.world.task;
    const mark = bindings.top;
    this.push(value);
    return () => bindings.unbindTo(mark);
  }

  get defaultValue(): Value | undefined {
    return this.resolved().storage.value;
  }

  set defaultValue(value: Value | undefined) {
    const cell = this.writable(value);
    cell.watcher?.(value, "set", false);
    cell.storage.value = value;
  }

  get topLevelValue(): Value | undefined {
    return this.world.task.bindings.outermost(this.resolved().storage).value;
  }

  set topLevelValue(value: Value | undefined) {
    this.world.task.bindings.outermost(this.writable(value).storage).value = value;
  }

  get special(): boolean {
    this.consult(SPECIAL);
    return this.isSpecial;
  }

  /** `plain`, for code that rests on the answer. */
  get staysPlain(): boolean {
    this.consult(PLAIN);
    return this.plain;
  }

  declareSpecial(): void {
    if (!this.isSpecial) this.changed(SPECIAL);
    this.isSpecial = true;
  }

  /** For a cell that no code has seen yet. */
  initializeVariable(value: Value, constant: boolean): void {
    this.value = value;
    this.isSpecial = true;
    this.constant = constant;
    this.plain = !constant;
  }

  aliasTo(base: SymbolCell | undefined): void {
    if (base === undefined) {
      this.base = undefined;
      return;
    }
    const target = this.world.symbols.cell(base.symbol);
    for (let link: Cell | undefined = target; link !== undefined; link = link.base) {
      if (link === this) throw new LispError("cyclic-variable-indirection", [this.symbol]);
    }
    this.moveValueOut();
    target.declareSpecial();
    this.base = target;
  }

  localize(locate: Locate, context?: () => unknown): void {
    const cell = this.resolved();
    const { bindings } = this.world.task;
    cell.moveValueOut();
    if (cell.localization !== undefined) {
      Object.assign(cell.localization, { locate, context });
      return;
    }
    cell.localization = new Localization(locate, context);
    if (bindings.outermost(cell.storage) !== cell.storage)
      cell.localization.noteEarlierBinding(bindings, cell.storage);
  }

  watch(watcher: Watcher | undefined, { runsLisp = true } = {}): void {
    const cell = this.resolved();
    cell.moveValueOut();
    cell.watcher = watcher;
    if (runsLisp) this.world.hasNoOnlookers.abandon();
  }

  get definition(): Value | undefined {
    if (this.world.observer.facts !== undefined) this.consult(DEFINITION);
    return this.currentDefinition;
  }

  set definition(definition: Value | undefined) {
    if (definition !== this.currentDefinition) this.changed(DEFINITION);
    this.currentDefinition = definition;
    this.isAsDeclared = false;
  }

  /** Installs what a plugin declared. */
  initializeDefinition(definition: Value): void {
    this.changed(DEFINITION);
    this.currentDefinition = definition;
  }

  get properties(): List {
    const properties = this.ownProperties();
    this.consult(PROPERTIES);
    return properties;
  }

  set properties(properties: List) {
    this.ownProperties();
    this.propertyList = properties;
    this.propertyChanges++;
    this.changed(PROPERTIES);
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

  /** What a fact about the aspect compares. */
  stateOf(aspect: number): unknown {
    if (aspect === DEFINITION) return this.currentDefinition;
    if (aspect === PLAIN) return this.plain;
    return aspect === SPECIAL ? this.isSpecial : this.propertyChanges;
  }

  private consult(aspect: number): void {
    const { facts } = this.world.observer;
    if (facts === undefined) return;
    this.facts ??= [undefined, undefined, undefined, undefined];
    const known = this.facts[aspect];
    const fact = known?.holds() ? known : new CellFact(this, aspect);
    this.facts[aspect] = fact;
    facts.push(fact);
  }

  private changed(aspect: number): void {
    if (this.facts?.[aspect] !== undefined) this.world.raiseEpoch();
  }

  private ownProperties(): List {
    const declare = this.declareProperties;
    if (declare !== undefined) {
      this.declareProperties = undefined;
      this.world.observer.observe(undefined, declare);
    }
    return this.propertyList;
  }

  private resolved(): Cell {
    let cell: Cell = this;
    while (cell.base !== undefined) cell = cell.base;
    return cell;
  }

  /** The place that is about to get `value`. */
  private changing(use: "set" | "bind", value: Value | undefined): Place {
    const { watcher } = this;
    const old = watcher && this.peek();
    const place = this.localization?.place(use) ?? this.storage;
    if (watcher === undefined) return place;
    // A place that was made just now is empty, but the watcher must see the old value, and keep it by signalling.
    if (use === "set" && place.value === undefined) place.value = old;
    watcher(value, use, place !== this.storage);
    return place;
  }

  private pushElsewhere(value: Value | undefined): void {
    const { bindings } = this.world.task;
    const old = this.watcher && this.peek();
    const place = this.changing("bind", value);
    bindings.bind(place, value);
    if (this.watcher !== undefined) this.watchUnbinding(old, place !== this.storage);
    if (place === this.storage) this.localization?.noteBinding(bindings);
  }

  private watchUnbinding(old: Value | undefined, isLocal: boolean): void {
    this.world.task.bindings.onUnbind(() => this.watcher?.(old, "unbind", isLocal));
  }

  private writable(value: Value | undefined): Cell {
    const cell = this.resolved();
    // Old libraries make their keywords evaluate to themselves, which changes nothing.
    if (cell.constant && !(isKeyword(value) && value === cell.symbol)) {
      throw new LispError("setting-constant", [this.symbol]);
    }
    return cell;
  }

  /** Leaves `value` undefined for good, which sends every read down the path that looks further. */
  private moveValueOut(): void {
    if (this.constant) throw new LispError("setting-constant", [this.symbol]);
    this.declareSpecial();
    if (!this.plain) return;
    this.changed(PLAIN);
    this.storage = { value: this.value };
    this.world.task.bindings.move(this, this.storage);
    this.value = undefined;
    this.plain = false;
  }
}

function toProperty(property: Value | string): Value {
  return typeof property === "string" ? intern(property) : property;
}
