import { Cons, type Value } from "@xelisp/data";
import { decode, type Position, ReadError, readAll } from "@xelisp/reader";
import { USUAL_FALLBACK } from "@xelisp/reader/internal";
import type { TopLevel } from "../analysis/context.js";
import { Scope } from "../analysis/scope.js";
import type { Step } from "../plugin/routines.js";
import type { Frame } from "../runtime/frames.js";
import { type Outcome, primary } from "../runtime/outcome.js";
import type { World } from "../runtime/world.js";
import type { TieredEngine } from "./engine.js";

const LEXICAL_COOKIE = /^(?:#![^\n]*\n)?[ \t]*;[^\n]*?-\*-(?:[^\n]*?[\s;])?lexical-binding:[ \t]*(?!nil\b)\S/;

/** Reads and evaluates each form of a text in turn, and notes where its lists are. */
export class TextFrame implements Frame {
  mark: number | undefined = undefined;
  /** That of the code that asked for the text. Its forms are one deeper. */
  readonly depth: number;
  private readonly origin: { readonly file: string | undefined; text: string };
  private reading: { readonly forms: Iterator<Value>; readonly topLevel: TopLevel } | undefined = undefined;

  constructor(
    private readonly engine: TieredEngine,
    private readonly world: World,
    private readonly step: Extract<Step, { kind: "source" }>,
    depth: number,
    private readonly many: boolean,
  ) {
    this.depth = depth - 1;
    this.origin = { file: step.file, text: "" };
  }

  resume(first: Outcome): Outcome {
    const { task, locations } = this.world;
    let outcome = first;
    try {
      while (outcome !== undefined) {
        task.depth = this.depth;
        if (this.reading === undefined) this.reading = this.open();
        else this.step.options.onValue?.(primary(outcome));
        const { done, value: form } = this.reading.forms.next();
        if (done) return task.unlessStale(this.depth, outcome);
        const location = form instanceof Cons ? locations.get(form) : undefined;
        const at = { scope: Scope.of(this.reading.topLevel), location, nesting: 0 };
        outcome = this.engine.evaluateForm(form, at, undefined, this.depth + 1, this.many);
      }
    } catch (caught) {
      const location =
        caught instanceof ReadError
          ? { source: this.origin, line: caught.line, column: caught.column }
          : undefined;
      return task.signals.fail(
        caught,
        location && { scope: Scope.of(this.engine.topLevel()), location },
        this.depth + 1,
      );
    }
    task.handed?.push(this);
    return undefined;
  }

  private open(): NonNullable<TextFrame["reading"]> {
    const { origin, world } = this;
    const { source, file, options } = this.step;
    const onAssumed = (notice: string): void => world.lisp.host.message(`${file ?? "input"}: ${notice}`);
    origin.text =
      typeof source === "string"
        ? source.replace(/^\ufeff/, "")
        : decode(source, { fallback: USUAL_FALLBACK, onAssumed });
    const positions = {
      set(datum: object, { line, column }: Position): void {
        if (datum instanceof Cons && !options.isBuiltIn)
          world.locations.set(datum, { source: origin, line, column });
      },
    };
    const forms = readAll(origin.text, { ...world.lisp.notation, positions, fileName: file })[
      Symbol.iterator
    ]();
    return {
      forms,
      topLevel: this.engine.topLevel(LEXICAL_COOKIE.test(origin.text) ? "lexical" : options.binding),
    };
  }
}
