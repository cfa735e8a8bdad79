import { Cons, LispError, LispString, reserve, spend, type Value } from "@xelisp/data";
import { type Build, Frame, NEVER, NO_CLOSER } from "./frame.js";
import { type Grammar, Role, TABLE_SIZE } from "./grammar.js";
import { Labels } from "./labels.js";
import type { Position, ReadOptions } from "./options.js";
import { ReadError, readError } from "./read-error.js";
import { type Scanner, STARVED } from "./scanner.js";
import { Tokens } from "./tokens.js";

const DEFAULT_MAX_DEPTH = 10_000;
const CLOSE_PAREN = 41;
const CLOSE_BRACKET = 93;
const SLOT_BYTES = 8;

const asVector: Build = (items) => items;

/** Reads data from a scanner. Its stack is its own, so it needs no recursion and can wait for more text. */
export class Parser {
  readonly tokens: Tokens;
  frame = new Frame();
  /** How many commas have been read in the old style, `(, X)`. */
  oldCommas = 0;
  /** The `#1=` labels of the datum being read, once it has any. */
  private knownLabels: Labels | undefined = undefined;
  private readonly stack: Value[] = [null];
  private height = 0;
  private readonly maxDepth: number;
  private readonly positions: ReadOptions["positions"];

  constructor(
    readonly scanner: Scanner,
    readonly grammar: Grammar,
    readonly options: Omit<ReadOptions, "syntax">,
  ) {
    this.tokens = new Tokens(scanner, this.grammar, options.intern);
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
    this.positions = options.positions;
  }

  get labels(): Labels {
    this.knownLabels ??= new Labels();
    return this.knownLabels;
  }

  /** Whether the cursor is just inside a list's opening parenthesis. */
  get atListStart(): boolean {
    const { frame } = this;
    return frame.depth > 0 && frame.build === undefined && frame.base === this.height;
  }

  /** The next datum. Undefined where the text, so far or altogether, holds no more. */
  next(): Value | undefined {
    const { scanner } = this;
    this.tokens.forget();
    try {
      const datum = this.run();
      if (datum === undefined) {
        scanner.start = scanner.index;
        scanner.reachEnd();
        if (this.frame.depth > 0) throw this.unclosed();
      } else {
        this.knownLabels?.resolve(datum);
        this.knownLabels = undefined;
      }
      return datum;
    } catch (error) {
      if (error !== STARVED) throw this.placed(error, undefined);
      scanner.index = scanner.start;
      this.pinFrames();
      return undefined;
    }
  }

  /** Signals unless only blanks and comments are left. */
  expectEnd(): void {
    const { scanner } = this;
    const first = /(?:[\0- ]+|;[^\n]*)?/y;
    do {
      first.lastIndex = scanner.start = scanner.index;
      first.test(scanner.text);
      scanner.index = first.lastIndex;
    } while (scanner.index > scanner.start);
    const trailing = scanner.start;
    let ended = false;
    try {
      ended = this.next() === undefined;
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
    }
    if (!ended) throw scanner.invalid("More text follows the datum", trailing);
  }

  skipShebang(): void {
    if (this.scanner.text.startsWith("#!")) this.skipLine();
  }

  /** Starts a datum that `closer` ends. */
  open(closer: number, build: Build | undefined): Frame {
    const { frame: parent, scanner } = this;
    if (parent.depth >= this.maxDepth) {
      throw scanner.invalid(`Data nests more than ${this.maxDepth} levels deep`);
    }
    parent.child ??= new Frame(parent);
    const frame = parent.child;
    frame.start = scanner.start;
    frame.position = this.positions && scanner.locate(scanner.start);
    frame.closer = closer;
    frame.build = build;
    frame.base = this.height;
    frame.full = NEVER;
    frame.quoting = parent.quoting;
    frame.skipping = parent.skipping;
    frame.unwrap = undefined;
    this.frame = frame;
    return frame;
  }

  /** Starts a datum that is made of the next one. */
  prefix(build: (datum: Value) => Value | undefined): Frame {
    const frame = this.open(NO_CLOSER, ([datum]) => build(datum));
    frame.full = this.height + 1;
    return frame;
  }

  private run(): Value | undefined {
    const { scanner, stack, tokens } = this;
    const { text } = scanner;
    const { roles } = this.grammar;
    let index = scanner.index;
    while (index < text.length) {
      const code = text.charCodeAt(index);
      const role = code < TABLE_SIZE ? roles[code] : Role.token;
      if (role === Role.blank) {
        index++;
        continue;
      }
      scanner.start = index;
      scanner.index = index + 1;
      let datum: Value | undefined;
      if (role === Role.token) datum = tokens.atom(index);
      else if (role === Role.openList) this.open(CLOSE_PAREN, undefined);
      else if (role === Role.close) datum = this.close(code);
      else if (role === Role.string) datum = this.string();
      else if (role === Role.openVector) this.open(CLOSE_BRACKET, asVector);
      else if (role === Role.dot) datum = this.dot();
      else if (role === Role.comment) this.skipLine();
      else datum = this.grammar.macros[text[index]](this);
      index = scanner.index;
      spend(1);

      while (datum !== undefined) {
        stack[this.height++] = datum;
        const { frame } = this;
        if (this.height !== frame.full) break;
        if (frame.depth === 0) return stack[--this.height];
        if (frame.closer !== NO_CLOSER) throw scanner.invalid("More than one datum after a dot");
        datum = this.finish();
      }
    }
    scanner.index = index;
    return undefined;
  }

  skipLine(): undefined {
    const { scanner } = this;
    const end = scanner.text.indexOf("\n", scanner.index);
    if (end < 0) scanner.reachEnd();
    scanner.index = end < 0 ? scanner.text.length : end;
  }

  private string(): LispString {
    const string = new LispString(this.tokens.string());
    this.positions?.set(string, this.scanner.locate(this.scanner.start));
    return this.grammar.shared?.(string) ?? string;
  }

  private dot(): Value | undefined {
    const { frame, scanner } = this;
    if (!this.grammar.isDot(scanner)) return this.tokens.atom(scanner.start);
    if (frame.build !== undefined || frame.full !== NEVER) throw scanner.invalid("Misplaced dot");
    frame.full = this.height + 2;
    return undefined;
  }

  private close(closer: number): Value | undefined {
    const { frame, stack } = this;
    if (frame.closer !== closer) throw this.unexpected(closer);
    if (frame.build !== undefined) return this.finish();
    let height = this.height;
    let list: Value = null;
    if (frame.full !== NEVER) {
      if (height + 1 !== frame.full) throw this.scanner.invalid("Nothing after a dot");
      list = stack[--height];
    }
    while (height > frame.base) list = new Cons(stack[--height], list);
    this.height = height;
    this.frame = frame.parent;
    if (frame.unwrap !== undefined) list = frame.unwrap(list);
    if (this.positions !== undefined) this.record(list, frame.position);
    return list;
  }

  private finish(): Value | undefined {
    const { frame } = this;
    const { start, position } = frame;
    reserve((this.height - frame.base) * SLOT_BYTES);
    const items = this.stack.slice(frame.base, this.height);
    this.height = frame.base;
    this.frame = frame.parent;
    try {
      const datum = frame.build?.(items);
      // A label or a conditional gives its datum back, which has its place already.
      if (this.positions !== undefined && datum !== items[0]) this.record(datum, position);
      return datum;
    } catch (error) {
      throw this.placed(error, position ?? this.scanner.locate(start));
    }
  }

  private record(datum: Value | undefined, position: Position | undefined): void {
    const hasPlace = datum instanceof Cons || Array.isArray(datum) || datum instanceof LispString;
    if (hasPlace && position !== undefined) this.positions?.set(datum, position);
  }

  /** Gives the open frames their positions, outermost first, while their text is still there. */
  private pinFrames(): void {
    const loose: Frame[] = [];
    for (let frame = this.frame; frame.depth > 0 && !frame.position; frame = frame.parent) loose.push(frame);
    for (const frame of loose.reverse()) frame.position = this.scanner.locate(frame.start);
  }

  /** Makes a `ReadError` of any other Lisp error. */
  private placed(error: unknown, position: Position | undefined): unknown {
    if (!(error instanceof LispError) || error instanceof ReadError) return error;
    const reason = error.message.replace(/^invalid-read-syntax: /, "");
    return new ReadError(error, reason, position ?? this.scanner.locate(this.scanner.start));
  }

  private unexpected(closer: number): ReadError {
    const { frame } = this;
    const found = String.fromCharCode(closer);
    if (frame.depth === 0) return this.scanner.invalid(`Unmatched ${found}`);
    const wanted = frame.closer === NO_CLOSER ? "a datum" : String.fromCharCode(frame.closer);
    return this.scanner.invalid(`Expected ${wanted} but found ${found}`);
  }

  private unclosed(): ReadError {
    const { closer, position, start } = this.frame;
    const what = closer === CLOSE_PAREN ? "list" : "vector";
    const reason = closer === NO_CLOSER ? "The text ends before the datum of a prefix" : `Unclosed ${what}`;
    return readError("end-of-file", reason, position ?? this.scanner.locate(start));
  }
}
