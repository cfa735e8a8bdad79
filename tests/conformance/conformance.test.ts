import { print } from "@xelisp/printer";
import { ReadError, readFrom } from "@xelisp/reader";
import { describe, expect, test } from "vitest";
import { caseFiles } from "./cases.js";
import { dialects, failedForms, failures, interpreterFor } from "./outcomes.js";

describe.each(["never", "always"])("compiling %s", (compile) => {
  for (const folder of Object.keys(dialects)) {
    test.each(caseFiles(folder))("%s", (_, cases) => {
      expect(cases.length).toBeGreaterThan(0);
      expect(failedForms(cases, interpreterFor(folder, compile))).toEqual([]);
    });
  }
});

test.each(caseFiles("gnu-syntax"))("%s", (_, cases) => {
  const notation = { syntax: "gnu" };
  function outcomeFor({ text }) {
    try {
      return { value: print(readFrom(text, 0, notation).value, notation) };
    } catch (error) {
      if (error instanceof ReadError) return { error: error.symbol.name };
      throw error;
    }
  }
  expect(cases.length).toBeGreaterThan(0);
  expect(failures(cases, outcomeFor)).toEqual([]);
});
