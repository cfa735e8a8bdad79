import { Cons, type Value } from "@xelisp/data";
import { decode, type Position, ReadError, readAll } from "@xelisp/reader";
import { analyse } from "../analysis/forms.js";
import { Scope } from "../analysis/scope.js";
import type { Location } from "../analysis/tree.js";
import type { Environment } from "./environment.js";
import { type Outcome, primary, type Result } from "./procedure.js";
import type { Runtime } from "./runtime.js";

const LEXICAL_COOKIE = /^(?:#![^\n]*\n)?[ \t]*;[^\n]*?-\*-(?:[^\n]*?[\s;])?lexical-binding:[ \t]*(?!nil\b)\S/;

/** Evaluates a top-level form for all its values. */
export function evaluateForm(
  form: Value,
  scope: Scope,
  location: Location | undefined,
  environment?: Environment,
): Result {
  const { engine, observer, sites } = scope.runtime;
  return atTopLevel(scope, location, () =>
    observer.observe(undefined, () =>
      engine.evaluate(analyse(form, sites[scope.runtime.depth]), environment),
    ),
  );
}

/** Reads and evaluates each form of a text in turn, and notes where its lists are. */
export function evaluateSource(
  runtime: Runtime,
  source: string | Uint8Array,
  file: string | undefined,
  isLexical: boolean,
): Value {
  const origin = { file, text: "" };
  const positions = {
    set(datum: object, { line, column }: Position): void {
      if (datum instanceof Cons) runtime.locations.set(datum, { source: origin, line, column });
    },
  };
  let result: Result = null;
  try {
    origin.text = typeof source === "string" ? source.replace(/^\ufeff/, "") : decode(source);
    const scope = Scope.global(runtime, isLexical || LEXICAL_COOKIE.test(origin.text));
    for (const form of readAll(origin.text, { ...runtime.lisp.notation, positions, fileName: file })) {
      result = evaluateForm(form, scope, form instanceof Cons ? runtime.locations.get(form) : undefined);
    }
  } catch (error) {
    // One that has a trace came from a `read` in the program, and not from this text.
    if (!(error instanceof ReadError) || runtime.signals.traceOf(error).length > 0) throw error;
    atTopLevel(
      Scope.global(runtime, false),
      { source: origin, line: error.line, column: error.column },
      () => {
        throw error;
      },
    );
  }
  return primary(result);
}

/** Runs `body` as a level of its own in backtraces. */
function atTopLevel(scope: Scope, location: Location | undefined, body: () => Outcome): Result {
  const { runtime } = scope;
  return runtime.fromJavaScript(() => {
    if (runtime.depth >= runtime.maxDepth) throw runtime.tooDeep();
    runtime.sites[++runtime.depth] = { scope, location, nesting: 0 };
    return body();
  });
}
