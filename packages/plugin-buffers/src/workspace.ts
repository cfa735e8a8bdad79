import { LispError, LispString, LispSymbol, reserve, spend, type Value, wrongType } from "@xelisp/data";
import { defineState, type Editor, type Lisp, type Place, type SymbolCell } from "@xelisp/interpreter";
import { TextBuffer } from "./buffer.js";
import { type Conventions, conventions, xemacsConventions } from "./conventions.js";
import { Marker } from "./marker.js";
import type { SyntaxSource } from "./syntax/table.js";

const BUFFER_BYTES = 1000;
const SCRATCH = "*scratch*";
const AUTOMATIC = [
  "buffer-read-only",
  "buffer-file-name",
  "buffer-file-coding-system",
  "case-fold-search",
  "default-directory",
  "indent-tabs-mode",
  "tab-width",
];

const NOT_LOCAL = /* @__PURE__ */ new LispSymbol("not-local");

/** A buffer's value that lasts only as long as the binding for which it was made. */
class BoundLocal implements Place {
  private held: Value | undefined = NOT_LOCAL;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly cell: SymbolCell,
  ) {}

  get value(): Value | undefined {
    return this.held;
  }

  set value(value: Value | undefined) {
    if (value === NOT_LOCAL) this.buffer.locals.delete(this.cell);
    else this.held = value;
  }
}

function checkName(name: string): void {
  if (name === "") throw new LispError("invalid-argument", ["A buffer's name cannot be empty"]);
}

/** One interpreter's buffers. */
export class Workspace implements Editor {
  readonly byName = new Map<string, TextBuffer>();
  readonly conventions: Conventions;
  /** The variables that get a value of their own in any buffer that sets them. */
  readonly automatic = new Set<SymbolCell>();
  current: TextBuffer;
  /** For a name that is taken, a number below which all its numbered forms are taken too. */
  private readonly firstUntried = new Map<string, number>();
  private readonly directory: SymbolCell;
  private readonly readOnly: SymbolCell;
  private readonly inhibitReadOnly: SymbolCell;

  constructor(lisp: Lisp) {
    this.readOnly = lisp.cell("buffer-read-only");
    this.inhibitReadOnly = lisp.cell("inhibit-read-only");
    this.directory = lisp.cell("default-directory");
    this.conventions = (lisp.facet(conventions).at(-1) ?? xemacsConventions)(lisp, this);
    this.current = this.unlisted(SCRATCH, this.conventions.lispSyntax);
    this.byName.set(SCRATCH, this.current);
    for (const name of AUTOMATIC) this.makeAutomatic(lisp.cell(name));
  }

  create(name: string, syntax: SyntaxSource = this.conventions.standardSyntax): TextBuffer {
    checkName(name);
    const buffer = this.unlisted(name, syntax);
    const inherited = this.current.locals.get(this.directory);
    if (inherited !== undefined) buffer.locals.set(this.directory, { value: inherited.value });
    this.byName.set(name, buffer);
    return buffer;
  }

  unlisted(name: string, syntax: SyntaxSource = this.conventions.standardSyntax): TextBuffer {
    reserve(BUFFER_BYTES);
    return new TextBuffer(name, syntax, this.conventions.observer);
  }

  isReadOnly(buffer: TextBuffer): boolean {
    return Boolean(this.valueIn(buffer, this.readOnly)) && !this.inhibitReadOnly.peek();
  }

  unusedName(base: string): string {
    if (!this.byName.has(base)) return base;
    let count = this.firstUntried.get(base) ?? 2;
    for (; this.byName.has(`${base}<${count}>`); count++) spend(1);
    this.firstUntried.set(base, count);
    return `${base}<${count}>`;
  }

  /** Adds a number if another buffer has `name`. The buffer keeps its place among the others. */
  rename(buffer: TextBuffer, name: string): void {
    checkName(name);
    const listed = new Set(this.byName.values()).add(buffer);
    spend(listed.size);
    this.release(buffer.name);
    buffer.name = this.unusedName(name);
    this.byName.clear();
    for (const each of listed) this.byName.set(each.name, each);
  }

  /** The buffer, or the buffer of this name if there is one. */
  find(designator: Value): TextBuffer | undefined {
    if (designator instanceof TextBuffer) return designator;
    if (designator instanceof LispString) return this.byName.get(designator.text);
    throw wrongType("bufferp", designator);
  }

  /** The live buffer that an argument stands for. Nil is the current one. */
  buffer(designator: Value = null): TextBuffer {
    if (designator === null) return this.current;
    const buffer = this.find(designator);
    if (buffer === undefined) throw new LispError("invalid-argument", ["No such buffer", designator]);
    if (!buffer.isLive)
      throw new LispError("invalid-operation", ["Selecting deleted or non-existent buffer"]);
    return buffer;
  }

  kill(buffer: TextBuffer): void {
    this.release(buffer.name);
    buffer.kill();
    if (buffer === this.current)
      this.current = this.byName.values().next().value ?? this.create(SCRATCH, this.conventions.lispSyntax);
  }

  locate(value: Value): { buffer: TextBuffer | undefined; position: number } | undefined {
    return value instanceof Marker ? { buffer: value.buffer, position: value.position ?? 0 } : undefined;
  }

  /** Lets buffers have values of their own for a variable. */
  localize(cell: SymbolCell): void {
    cell.localize(
      (use, boundIn) => {
        const { current } = this;
        const own = current.locals.size === 0 ? undefined : current.locals.get(cell);
        if (own !== undefined || use === "get" || !this.automatic.has(cell)) return own;
        if (use === "set" ? boundIn.includes(current) : !this.conventions.bindsLocally(cell))
          return undefined;
        const place = use === "set" ? { value: undefined } : new BoundLocal(current, cell);
        current.locals.set(cell, place);
        return place;
      },
      () => this.current,
    );
  }

  /** Has a variable get a value of its own in any buffer that sets it. */
  makeAutomatic(cell: SymbolCell): void {
    this.localize(cell);
    this.automatic.add(cell);
  }

  valueIn(buffer: TextBuffer, cell: SymbolCell): Value | undefined {
    const place = buffer.locals.get(cell);
    return place === undefined ? cell.defaultValue : place.value;
  }

  /** Returns the function that makes the current buffer current again, if it is still alive. */
  saveCurrent(): () => void {
    const { current } = this;
    return () => {
      if (current.isLive) this.current = current;
    };
  }

  /** Makes a name free for another buffer. */
  private release(name: string): void {
    this.byName.delete(name);
    this.firstUntried.delete(name);
    if (!name.endsWith(">")) return;
    const [, base = "", number] = /^(.*)<([2-9]|[1-9]\d+)>$/s.exec(name) ?? [];
    if (Number(number) < (this.firstUntried.get(base) ?? 0)) this.firstUntried.set(base, Number(number));
  }
}

export const workspace = defineState((lisp) => new Workspace(lisp));
