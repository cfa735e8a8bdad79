import { commonLisp } from "@xelisp/dialect-cl";
import { gnu } from "@xelisp/dialect-gnu";
import { createInterpreter, EvaluationError } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { print } from "@xelisp/printer";
import { ReadError, readFrom } from "@xelisp/reader";
import { describe, expect, test } from "vitest";
import { caseFiles } from "./cases.js";

const dialects = { xemacs: "xemacs", "xemacs-21.4": "xemacs-21.4", cl: commonLisp, gnu };

function outcomeOf(run, ErrorClass) {
  try {
    return { value: run() };
  } catch (error) {
    if (error instanceof ErrorClass) return { error: error.symbol.name };
    throw error;
  }
}

function failures(cases, outcomeFor) {
  expect(cases.length).toBeGreaterThan(0);
  return cases
    .map((expected) => ({ ...expected, got: outcomeFor(expected) }))
    .filter(({ value, error, got }) => got.value !== value || got.error !== error);
}

describe.each(["never", "always"])("compiling %s", (compile) => {
  for (const [folder, dialect] of Object.entries(dialects)) {
    test.each(caseFiles(folder))("%s", (_, cases) => {
      const lisp = createInterpreter({ dialect, compile, plugins: dialect === gnu ? [] : [buffers] });
      if (dialect === gnu) lisp.evaluate("(require 'cl-lib)");
      expect(
        failures(cases, ({ form }) => outcomeOf(() => lisp.print(lisp.evaluate(form)), EvaluationError)),
      ).toEqual([]);
    });
  }
});

test.each(caseFiles("gnu-syntax"))("%s", (_, cases) => {
  const notation = { syntax: "gnu" };
  expect(
    failures(cases, ({ text }) =>
      outcomeOf(() => print(readFrom(text, 0, notation).value, notation), ReadError),
    ),
  ).toEqual([]);
});
