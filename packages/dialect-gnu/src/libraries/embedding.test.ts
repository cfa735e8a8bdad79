import { createInterpreter } from "@xelisp/interpreter";
import { json } from "@xelisp/plugin-json";
import { describe, expect, test } from "vitest";
import { gnu } from "../index.js";

describe.each(["never", "always"])("compiling %s", (compile) => {
  test.each([
    ["(list (seq-map #'later [1 2]) (seq-do #'later '(3)) (seq-filter #'later '(nil 4)))", "((1 2) (3) (4))"],
    ["(list (seq-some #'later '(nil 1)) (seq-find #'later '(nil) 2) (seq-count #'later [1 nil]))", "(1 2 1)"],
    ["(seq-reduce (lambda (sum n) (+ sum (later n))) '(1 2) 0)", "3"],
    ["(let (all) (seq-doseq (n [1 2]) (push (later n) all)) all)", "(2 1)"],
    ["(seq-map-indexed (lambda (n i) (later (+ n i))) '(5 5))", "(5 6)"],
    ["(let (all) (map-do (lambda (_ v) (push (later v) all)) '(:a 1)) all)", "(1)"],
    ["(map-apply (lambda (k v) (later (+ k v))) [5 5])", "(5 6)"],
    ["(pcase 1 ((and (pred later) (app later n)) n))", "1"],
  ])("Lisp can wait in %s", async (text, printed) => {
    const lisp = createInterpreter({ dialect: gnu, compile });
    lisp.defineFunction("later", async (value) => value);
    expect(lisp.print(await lisp.evaluateAsync(text))).toBe(printed);
  });
});

test("the JSON plugin leaves the dialect's own functions as they are", () => {
  const lisp = createInterpreter({ dialect: gnu, plugins: [json] });
  const fault = lisp.evaluate('(condition-case e (json-parse-string "1 2") (error (car e)))');
  expect(lisp.print(fault)).toBe("json-trailing-content");
});

test("an error in a built-in library has the place of the program's call", () => {
  const lisp = createInterpreter({ dialect: gnu });
  const place = expect.objectContaining({ line: 2, sourceLine: '(define-keymap "a")' });
  expect(() => lisp.evaluate('1\n(define-keymap "a")')).toThrow(expect.objectContaining({ place }));
});
