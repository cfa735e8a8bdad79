import { LispString, list, listToArray, type Value } from "@xelisp/data";
import { createInterpreter, EvaluationError, type Interpreter, reference } from "@xelisp/interpreter";
import { clip } from "../diagrams/text.js";
import type { Program } from "../program.js";
import type { Failure, Report } from "../report.js";
import { optionsFor } from "./dialects.js";
import { formsOf } from "./forms.js";
import { Pictures } from "./pictures.js";

const MAX_FORMS = 200;
const MAX_OUTPUT = 20_000;
const MAX_VALUE = 2000;
const MAX_HEADING = 200;
const MAX_CALLERS = 8;
/** A worker's stack is smaller than a page's. */
const STACK_BYTES = 150_000;

/** Runs a program in a fresh interpreter, and reports as it goes. */
export async function runProgram(
  { dialect, source }: Program,
  send: (report: Report) => void,
): Promise<void> {
  const options = await optionsFor(dialect);
  const start = performance.now();
  let room = MAX_OUTPUT;
  function output(text: string): void {
    if (room < 0 || text === "") return;
    send({ kind: "output", text: text.slice(0, room) });
    room -= text.length;
    if (room < 0) send({ kind: "note", text: "The rest of the output is not shown." });
  }

  const interpreter = createInterpreter({
    ...options,
    stackBytes: STACK_BYTES,
    output,
    message: (text) => output(`${text}\n`),
  });
  const pictures = new Pictures(interpreter);
  try {
    for (const form of formsOf(source, interpreter.lisp.notation, MAX_FORMS)) {
      send({ kind: "form", line: form.line, text: clip(form.text.replace(/\s+/g, " "), MAX_HEADING) });
      const values = valuesOf(interpreter, form.source);
      for (const report of values.flatMap((value) => printed(interpreter, value))) send(report);
      for (const report of pictures.of(form.datum ?? null, values[0] ?? null)) send(report);
    }
  } catch (error) {
    send(failureOf(error));
  }
  send({ kind: "done", milliseconds: performance.now() - start });
}

/** Only Common Lisp shows more than one. */
function valuesOf(interpreter: Interpreter, source: string): Value[] {
  if (interpreter.lisp.notation.syntax !== "cl") return [interpreter.evaluate(source)];
  const call = list(reference("cl--evaluate-text"), new LispString(source), new LispString("program"));
  return listToArray(interpreter.evaluate(list(reference("multiple-value-list"), call)));
}

function printed(interpreter: Interpreter, value: Value): Report[] {
  const whole = interpreter.print(value);
  const text = clip(whole, MAX_VALUE);
  const note: Report[] =
    text === whole ? [] : [{ kind: "note", text: "The rest of the value is not shown." }];
  return [{ kind: "value", text }, ...note];
}

function failureOf(error: unknown): Failure {
  if (!(error instanceof EvaluationError))
    return { kind: "error", text: error instanceof Error ? error.message : String(error) };
  const { message, place, backtrace } = error;
  const callers = backtrace.flatMap(({ name }) => name ?? []).slice(0, MAX_CALLERS);
  return {
    kind: "error",
    text: message,
    place: place && { line: place.line, column: place.column },
    backtrace: callers,
  };
}
