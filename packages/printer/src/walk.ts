import {
  BitVector,
  Char,
  Cons,
  Float,
  isInteger,
  LispError,
  LispString,
  LispSymbol,
  type PrintPart,
  Ratio,
  type Value,
} from "@xelisp/data";
import { type Notation, notationOf } from "./notations/index.js";
import type { PrintOptions, Shape } from "./options.js";
import type { Output } from "./output.js";
import { hasProperties, shapeOf } from "./shapes.js";

const DEFAULT_MAX_DEPTH = 10_000;
/** Data that nests deeper than this is looked at for cycles before it is printed. */
const TRUSTED_DEPTH = 48;

/** A list, vector or object that has been opened. */
class Frame {
  /** Undefined for a list. */
  parts: readonly PrintPart[] | undefined = undefined;
  tail: Value = null;
  /** An earlier cons of the list. Meeting it again shows a cycle. */
  landmark: Value = null;
  count = 0;
  limit = 0;
  close = "";
  spaced = true;
  backquotes = 0;
}

/** Goes through a value, with a stack of its own, and sends its text to an output. */
export class Walk {
  private readonly notation: Notation;
  private readonly escape: boolean;
  private readonly abbreviate: boolean | "quote";
  private readonly length: number;
  private readonly level: number;
  private readonly frames: Frame[] = [];
  private depth = 0;
  private backquotes = 0;
  private needsLabels = false;
  /** The labels given so far. */
  private numbers: Map<Value, number> | undefined = undefined;
  private uninterned: Set<LispSymbol> | undefined = undefined;

  constructor(
    private readonly options: PrintOptions,
    private readonly output: Output,
    private readonly labelled: ReadonlySet<Value> | undefined,
  ) {
    this.notation = notationOf(options.syntax);
    this.escape = options.escape ?? true;
    this.abbreviate = options.abbreviate ?? options.syntax === "gnu";
    this.length = options.length ?? Infinity;
    this.level = options.level ?? Infinity;
  }

  /** Returns false, with the text unfinished, where no labels were given and the value may need some. */
  run(root: Value): boolean {
    this.start(root);
    while (this.depth > 0 && !this.needsLabels) {
      const frame = this.frames[this.depth - 1];
      this.backquotes = frame.backquotes;
      if (frame.parts === undefined) this.continueList(frame);
      else this.continueParts(frame, frame.parts);
    }
    return !this.needsLabels;
  }

  /** Prints an atom, or opens anything else. */
  private start(value: Value): void {
    const { output, notation, options } = this;
    if (options.rational !== undefined && (isInteger(value) || value instanceof Ratio))
      output.atom(options.rational(value));
    else if (typeof value === "number") output.fixnum(value);
    else if (typeof value === "bigint") output.atom(`${value}`);
    else if (value === null) output.atom(this.styled(notation.nil));
    else if (this.labelled?.has(value) && this.label(value)) return;
    else if (value instanceof Cons) this.startList(value);
    else if (value instanceof LispSymbol) output.atom(this.styled(this.symbol(value)));
    else if (value instanceof LispString) this.startString(value);
    else if (Array.isArray(value)) this.open(notation.vector[0], notation.vector[1], value, this.length);
    else if (value instanceof Float) output.atom(this.float(value.value));
    else if (value instanceof Char) output.atom(notation.char(value.code, this.escape));
    else if (value instanceof Ratio) output.atom(`${value.numerator}/${value.denominator}`);
    else if (value instanceof BitVector) output.atom(notation.bits(value.bits, this.length));
    else this.startShape(shapeOf(value, options));
  }

  /** Returns whether the label is all there is to print. */
  private label(value: Value): boolean {
    this.numbers ??= new Map();
    const known = this.numbers.get(value);
    if (known !== undefined) this.output.atom(`#${known}#`);
    else this.output.prefix(`#${this.numbers.set(value, this.numbers.size + 1).size}=`);
    return known !== undefined;
  }

  private symbol(symbol: LispSymbol): string {
    if (!this.escape) return this.notation.bareSymbol(symbol.name);
    if (symbol.interned || this.options.gensym === false) return this.notation.symbol(symbol.name);
    this.needsLabels ||= this.labelled === undefined && this.uninterned?.has(symbol) === true;
    this.uninterned = (this.uninterned ?? new Set()).add(symbol);
    return `#:${symbol.name && this.notation.symbol(symbol.name)}`;
  }

  private styled(symbol: string): string {
    return this.options.symbol?.(symbol) ?? symbol;
  }

  private float(value: number): string {
    const { float } = this.options;
    return float !== undefined && Number.isFinite(value) ? float(value) : this.notation.float(value);
  }

  private startString(string: LispString): void {
    const { stringLength } = this.options;
    if (!this.escape) this.output.atom(string.text);
    else if (hasProperties(string, this.options)) this.startShape(shapeOf(string, this.options));
    else if (stringLength !== undefined && stringLength >= 0 && string.length > stringLength)
      this.quoted(`${string.slice(0, stringLength)} ...`);
    else this.quoted(string.text);
  }

  private quoted(text: string): void {
    const { string, escapeNewlines = false } = this.options;
    if (string === undefined && this.output.plainString?.(text)) return;
    const escaped = this.notation.escapeString(text, escapeNewlines);
    this.output.prefix('"');
    this.output.prefix(string?.(escaped) ?? escaped);
    this.output.atom('"');
  }

  private startShape({ open, parts, close, spaced }: Shape): void {
    if (open === "") return this.output.atom(parts.join(""));
    const frame = this.open(open, close, parts, Infinity);
    if (frame !== undefined) frame.spaced = spaced;
  }

  private startList(list: Cons): void {
    const prefix = this.abbreviate ? this.abbreviation(list) : undefined;
    const frame =
      prefix === undefined ? this.open("(", ")", undefined, this.length) : this.push("", undefined, 1);
    if (frame === undefined) return;
    frame.tail = prefix === undefined ? list : list.cdr;
    frame.landmark = null;
    if (prefix === undefined) return;
    this.output.prefix(prefix);
    if (prefix === "`") frame.backquotes++;
    else if (prefix.startsWith(",")) frame.backquotes--;
  }

  private abbreviation({ car, cdr }: Cons): string | undefined {
    if (!(car instanceof LispSymbol && car.interned && cdr instanceof Cons && cdr.cdr === null))
      return undefined;
    const prefix = this.notation.abbreviations.get(car.name);
    if (prefix === undefined || this.labelled?.has(cdr)) return undefined;
    if (this.abbreviate === "quote" && prefix !== "'") return undefined;
    // `,@x` would be the wrong reading of a comma before `@x`.
    const isAmbiguous = prefix === "," && cdr.car instanceof LispSymbol && cdr.car.name.startsWith("@");
    return prefix.startsWith(",") && (this.backquotes <= 0 || isAmbiguous) ? undefined : prefix;
  }

  private open(open: string, close: string, parts: Frame["parts"], limit: number): Frame | undefined {
    // GNU Emacs cuts only lists short by their depth.
    const isCut = this.depth >= this.level && (parts === undefined || this.options.syntax !== "gnu");
    if (isCut) this.output.atom(this.options.syntax === "cl" ? "#" : "...");
    else this.output.open(open);
    return isCut ? undefined : this.push(close, parts, limit);
  }

  private push(close: string, parts: Frame["parts"], limit: number): Frame {
    const { depth, frames } = this;
    if (depth >= TRUSTED_DEPTH && this.labelled === undefined) this.needsLabels = true;
    const maxDepth = this.options.maxDepth ?? DEFAULT_MAX_DEPTH;
    if (depth >= maxDepth)
      throw new LispError("stack-overflow", [`Data nests more than ${maxDepth} levels deep`]);
    if (depth === frames.length) frames.push(new Frame());
    const frame = frames[this.depth++];
    frame.parts = parts;
    frame.count = 0;
    frame.limit = limit;
    frame.close = close;
    frame.spaced = true;
    frame.backquotes = this.backquotes;
    return frame;
  }

  private continueList(frame: Frame): void {
    const { output } = this;
    const { tail, count } = frame;
    if (tail === null) return this.close(frame);
    if (count > 0) output.space();
    frame.tail = null;
    if (!(tail instanceof Cons) || (count > 0 && this.labelled?.has(tail))) {
      output.prefix(". ");
      return this.start(tail);
    }
    if (count >= frame.limit) return output.atom("...");
    if (tail === frame.landmark && frame.limit === Infinity) this.needsLabels = true;
    if ((count & (count + 1)) === 0) frame.landmark = tail;
    frame.tail = tail.cdr;
    frame.count = count + 1;
    this.start(tail.car);
  }

  private continueParts(frame: Frame, parts: readonly PrintPart[]): void {
    const index = frame.count++;
    if (index >= parts.length || index > frame.limit) return this.close(frame);
    if (index > 0 && frame.spaced) this.output.space();
    const part = index === frame.limit ? "..." : parts[index];
    if (typeof part === "string") this.output.atom(part);
    else this.start(part);
  }

  private close({ close }: Frame): void {
    this.depth--;
    if (close !== "") this.output.close(close);
  }
}
