import { Cons, LispString, symbol, t, type Value } from "@xelisp/data";
import {
  arg,
  type Definition,
  defroutine,
  type EvaluateSourceOptions,
  form,
  type Lisp,
  type Routine,
  step,
} from "@xelisp/interpreter";
import { quoted } from "../forms.js";

/** Runs `work` with `standard-output` bound. Emacs's stream for what nobody wants is the function `symbolp`. */
function* withOutput(lisp: Lisp, stream: Value, work: Routine<void>): Routine {
  const unbind = lisp.cell("standard-output").bind(stream ?? symbol("symbolp"));
  try {
    yield* work;
    return null;
  } finally {
    unbind();
  }
}

function printerFor(lisp: Lisp, stream: Value): EvaluateSourceOptions["onValue"] {
  return stream === null ? undefined : (value) => void lisp.call(stream === t ? "prin1" : "print", value);
}

function* evaluateText(text: Value, file: string | undefined, options: EvaluateSourceOptions): Routine<void> {
  yield step.evaluateSource(String(text), file, options);
}

/** Code that gives a list of what `reader` finds between two markers, or nil, and moves the first past it. */
function reading(reader: Value, next: Value, end: Value): Value {
  const skipBlanks = form("skip-chars-forward", new LispString(" \t\n\r\f"));
  const isComment = form("eq", form("char-after"), ";".charCodeAt(0));
  const datum = form("list", form("funcall", quoted(reader), form("current-buffer")));
  const inRegion = form(
    "save-restriction",
    form("narrow-to-region", form("goto-char", next), end),
    form("while", form("progn", skipBlanks, isComment), form("forward-line")),
    form("prog1", form("if", form("eobp"), null, datum), form("set-marker", next, form("point"))),
  );
  return form("with-current-buffer", form("marker-buffer", next), form("save-excursion", inRegion));
}

function* evaluateWith(
  lisp: Lisp,
  reader: Value,
  bounds: Value[],
  { binding, onValue }: EvaluateSourceOptions,
): Routine<void> {
  const [next, end] = ["min", "max"].map((pick) => lisp.call("copy-marker", lisp.call(pick, ...bounds)));
  const code = reading(reader, next, end);
  try {
    for (let read = yield step.evaluate(code); read instanceof Cons; read = yield step.evaluate(code)) {
      const value = yield step.evaluate(read.car, { binding });
      onValue?.(value);
    }
  } finally {
    for (const marker of [next, end]) lisp.call("set-marker", marker, null);
  }
}

const printFlag = arg.any("PRINTFLAG").optional;

export const evaluating: readonly Definition[] = [
  defroutine(
    "eval-buffer",
    [
      arg.lisp,
      arg.any("BUFFER").optional,
      printFlag,
      arg.text("FILENAME").optional,
      arg.any("UNIBYTE").optional,
      arg.boolean("DO-ALLOW-PRINT").optional,
    ],
    `Evaluate the text of BUFFER, with lexical binding if its first line asks for that, and return nil.
The stream PRINTFLAG gets each form's output and value. Without it, output is dropped unless DO-ALLOW-PRINT.`,
    (lisp, buffer, stream = null, file, _unibyte, allowsOutput) => {
      const target = buffer ? quoted(buffer) : form("current-buffer");
      const [text] = lisp.evaluate(form("with-current-buffer", target, form("buffer-string")));
      const work = evaluateText(text, file, { binding: "dynamic", onValue: printerFor(lisp, stream) });
      return withOutput(lisp, stream ?? (allowsOutput ? t : null), work);
    },
  ),
  defroutine(
    "eval-region",
    [arg.lisp, arg.any("START"), arg.any("END"), printFlag, arg.any("READ-FUNCTION").optional],
    `Evaluate the text from START to END, as \`lexical-binding' says, and return nil. READ-FUNCTION stands in for \`read'.
The stream PRINTFLAG gets each form's output and value. Without it, output is dropped.`,
    (lisp, start, end, stream = null, reader = null) => {
      const text = lisp.call("buffer-substring", start, end);
      const binding = lisp.cell("lexical-binding").get() === null ? "dynamic" : "lexical";
      const options: EvaluateSourceOptions = { binding, onValue: printerFor(lisp, stream) };
      const work =
        reader === null
          ? evaluateText(text, undefined, options)
          : evaluateWith(lisp, reader, [start, end], options);
      return withOutput(lisp, stream, work);
    },
  ),
];
