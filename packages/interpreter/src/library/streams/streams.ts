import { Char, isCharCode, LispError, LispString, spend, t, type Value, wrongType } from "@xelisp/data";
import { ChunkReader, readFrom } from "@xelisp/reader";
import { defineFacet, defineState, type Facet, type Lisp } from "../../plugin/index.js";
import { type Stream, StreamObject } from "./stream-objects.js";

/** Each gives the stream for a value of its plugin's own, and undefined for any other. The first answer holds. */
export const streamResolvers: Facet<(designator: Value) => Stream | undefined> = defineFacet();

/** What t stands for in reading. The last contribution holds. Without one, there is nothing to read. */
export const standardInputs: Facet<(lisp: Lisp) => Stream> = defineFacet();

/** Finds the stream that a Lisp value stands for. */
export class Streams {
  /** From `streamResolvers`. */
  readonly resolvers: ((designator: Value) => Stream | undefined)[];
  /** From `standardInputs`. */
  standardInput: Stream;

  constructor(private readonly lisp: Lisp) {
    this.resolvers = [...lisp.facet(streamResolvers)];
    this.standardInput = lisp.facet(standardInputs).at(-1)?.(lisp) ?? { take: () => undefined };
  }

  /** Nil stands for `standard-output`, and t for the host's output. */
  write(designator: Value | undefined, text: string): void {
    const target = designator ?? this.lisp.cell("standard-output").get() ?? t;
    if (target === t) return this.lisp.host.output(text);
    const stream = this.resolve(target);
    if (stream.write === undefined) throw wrongType("output-stream-p", target);
    stream.write(text);
  }

  /** The next datum, or undefined at the end. Nil stands for `standard-input`. */
  read(designator: Value | undefined): Value | undefined {
    const { notation } = this.lisp;
    if (designator instanceof LispString) return readFrom(designator.text, 0, notation).value;
    const stream = this.input(designator);
    const reader = new ChunkReader(notation);
    for (let isOver = false; !isOver; ) {
      const text = stream.take?.();
      isOver = text === undefined;
      const next = (text === undefined ? reader.end() : reader.push(text)).next();
      if (next.done) continue;
      stream.giveBack?.(reader.rest);
      return next.value;
    }
    return undefined;
  }

  /** The next line without its newline, or undefined at the end. */
  readLine(designator: Value | undefined): string | undefined {
    const stream = this.input(designator);
    let line: string | undefined;
    for (let text = stream.take?.(); text !== undefined; text = stream.take?.()) {
      const end = text.indexOf("\n");
      line = (line ?? "") + (end < 0 ? text : text.slice(0, end));
      if (end < 0) continue;
      stream.giveBack?.(text.slice(end + 1));
      return line.replace(/\r$/, "");
    }
    return line;
  }

  /** The stream to read from. Nil stands for `standard-input`. */
  input(designator: Value | undefined): Stream {
    const source = designator ?? this.lisp.cell("standard-input").get() ?? t;
    const stream = source === t ? this.standardInput : this.resolve(source);
    if (stream.take === undefined) throw wrongType("input-stream-p", source);
    return stream;
  }

  private resolve(designator: Value): Stream {
    if (designator instanceof StreamObject) return designator;
    for (const resolver of this.resolvers) {
      const stream = resolver(designator);
      if (stream !== undefined) return stream;
    }
    return this.functionStream(designator);
  }

  /** A function takes each character that is printed. Called with nothing it gives one, and with one takes it back. */
  private functionStream(designator: Value): Stream {
    const callee = this.lisp.function(designator);
    const send = (characters: Iterable<string>): void => {
      for (const char of characters) {
        spend(1);
        callee.call([this.lisp.character(char.codePointAt(0) ?? 0)]);
      }
    };
    return {
      write: send,
      giveBack: (text) => send([...text].reverse()),
      take() {
        const char = callee.call([]);
        if (char === null) return undefined;
        if (char instanceof Char) return String(char);
        if (isCharCode(char)) return String.fromCodePoint(char);
        throw new LispError("invalid-argument", ["An input function must give characters", char]);
      },
    };
  }
}

/** A builtin that uses this must declare `arg.lisp` too, since a stream can be a Lisp function. */
export const streams = defineState((lisp) => new Streams(lisp));
