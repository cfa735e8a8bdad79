import { isKeyword, LispError, symbol } from "@xelisp/data";
import { arg, defmacro, defun, defvar } from "@xelisp/interpreter";
import { describe, expect, test } from "vitest";
import { readText } from "../../scripts/workspace.mjs";
import { fullInterpreter, runLisp } from "../docs/lisp-examples.js";
import { dialectOf, scripts } from "../lisp/scripts.js";
import { caseFiles } from "./cases.js";
import { failedForms, interpreterFor } from "./outcomes.js";

const FOLDERS = ["xemacs", "cl", "gnu"];
const standard = new Set(readText("conformance/cl-functions.txt").replace(/^;.*/gm, "").match(/\S+/g));

/** The names that a dialect keeps for itself. One with two dashes is private. */
function vocabularyOf(folder) {
  const { lisp } = fullInterpreter(folder);
  const symbols = lisp.obarray
    .symbols()
    .filter((each) => each && !isKeyword(each) && !each.name.includes("--"));
  const namesWith = (has) => new Set(symbols.filter((each) => has(lisp.cell(each))).map(({ name }) => name));
  const functions = namesWith((cell) => cell.definition !== undefined);
  // The cl dialect has XEmacs's functions too, but a program may replace them.
  const reserved = folder === "cl" ? new Set([...standard, "backquote", "declare"]) : functions;
  return { functions, reserved, variables: namesWith((cell) => cell.peek() !== undefined) };
}

const vocabularies = new Map(FOLDERS.map((folder) => [folder, vocabularyOf(folder)]));

function namesOf(role, except) {
  return [...new Set([...vocabularies.values()].flatMap((each) => [...each[role]]))].filter(
    (name) => !except.has(name),
  );
}

describe.each(FOLDERS)("in %s, a program may define the names of the other dialects", (folder) => {
  const own = vocabularies.get(folder);
  const [functions, variables] = [namesOf("functions", own.reserved), namesOf("variables", own.variables)];

  /** Defines them as traps and junk, but for those that `text` uses itself. Returns the traps that get called. */
  function defineOthers({ lisp }, define, text) {
    const mentioned = new Set(text.toLowerCase().match(/[^\s()'`,#"]+/g));
    const called = new Set();
    for (const name of functions.filter((each) => !mentioned.has(each))) {
      const trap = () => {
        called.add(name);
        throw new LispError("error", ["A program's definition was called", name]);
      };
      lisp.define(define(name, [arg.any("ARGS").rest], "", trap));
    }
    for (const name of variables.filter((each) => !mentioned.has(each)))
      lisp.define(defvar(name, symbol("junk"), ""));
    return called;
  }

  test("which are many", () => {
    expect(functions.length).toBeGreaterThan(300);
    expect(variables.length).toBeGreaterThan(20);
  });

  describe.each([
    ["functions", defun],
    ["macros", defmacro],
  ])("as %s", (_, define) => {
    test.each(caseFiles(folder))("%s", (_, cases) => {
      const interpreter = interpreterFor(folder);
      const called = defineOthers(interpreter, define, cases.map(({ form }) => form).join(" "));
      const failed = failedForms(cases, interpreter);
      expect([...called]).toEqual([]);
      expect(failed).toEqual([]);
    });
  });

  test.each(scripts.filter((path) => dialectOf(path) === folder))("and %s passes", (path) => {
    const interpreter = fullInterpreter(folder);
    const called = defineOthers(interpreter, defmacro, readText(path));
    runLisp(readText(path), interpreter);
    expect([...called]).toEqual([]);
  });
});
