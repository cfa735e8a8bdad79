import { afterEach, expect, test, vi } from "vitest";
import { createInterpreter } from "../index.js";
import { run } from "../testing/run.js";

afterEach(() => vi.unstubAllGlobals());

/** The texts that an evaluation gives to `Function`. */
function generated(text, compile) {
  const texts = [];
  const construct = (target, args) => {
    texts.push(args.at(-1));
    return new target(...args);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  createInterpreter({ compile }).evaluate(text);
  return texts;
}

test.each([
  ["never", "(dotimes (i 999))", 0],
  ["hot", "(defun f () 1) (f) (f)", 0],
  ["hot", "(dotimes (i 999))", 1],
  ["hot", "(defun f (n) (when (> n 0) (f (1- n)))) (f 999)", 1],
  ["always", "(+ 1 2)", 1],
])("compiling %s, %s makes %i units", (compile, text, count) => {
  expect(generated(text, compile)).toHaveLength(count);
});

test("a variable goes in its cell only if a callee can see it", () => {
  const loop = "(dotimes (i 99) (let ((x i)) (callee)))";
  expect(generated(`(defun callee () 1) ${loop}`, "hot").join()).not.toContain(".push(");
  expect(generated(`(defun callee () x) ${loop}`, "hot").join()).toContain(".push(");
});

test.each([
  [
    "a callee that comes to see a variable",
    "(defun g () 0) (defun f (x) (g)) (dotimes (i 99) (f i)) (defun g () x) (f 7)",
    "7",
  ],
  [
    "a variable that becomes special",
    "(defun f (print-me) 1) (dotimes (i 99) (f i)) (defvaralias 'print-me 'most-positive-fixnum) (f 1)",
    "error: setting-constant",
  ],
  [
    "a primitive redefined in a running loop",
    "(let ((sum 0)) (dotimes (i 200 sum) (when (= i 100) (defun abs (n) 0)) (incf sum (abs -1))))",
    "100",
  ],
  [
    "a loop's variables after an error",
    "(setq n 0) (ignore-errors (while t (setq n (1+ n)) (/ 1 (- 500 n)))) n",
    "500",
  ],
  [
    "a loop's variable that a callee has bound when it throws",
    "(defun g (i) (throw 'done nil)) (let ((i 0)) (catch 'done (while t (setq i (1+ i)) (if (= i 100) (g i)))) i)",
    "100",
  ],
  [
    "a macro in a place that is never reached",
    "(defmacro m () (throw 'x 'early)) (defun f (a) (if a (setf (m) 1))) (catch 'x (dotimes (i 99 'ok) (f nil)))",
    "ok",
  ],
  [
    "a defvar that is never reached",
    ";-*-lexical-binding:t-*-\n(defun f (c) (when c (defvar x))) (dotimes (i 99) (f nil)) (funcall (let ((x 1)) (lambda () x)))",
    "1",
  ],
  [
    "cleanups when JavaScript's stack is full",
    "(setq n 0) (defun f (x) (unwind-protect (progn (incf n) (mapcar 'f '(1))) (decf n))) (ignore-errors (f 1)) n",
    "0",
  ],
  [
    "a hash table's test that equal calls",
    `(define-hash-table-test 'm (lambda (a b) (setq y 7)) 'sxhash) (setq h (make-hash-table :test 'm)) (puthash 1 1 h)
    (setq g (copy-hash-table h)) (defun f (y) (equal h g) y) (dotimes (i 99) (f 0)) (f 0)`,
    "7",
  ],
  [
    "a float's identity",
    "(defun f (x) (let* ((a (* x 2.0)) (b a)) (setq a (+ a 0.0)) (let ((c b)) (list (eq b c) (eq a b))))) (dotimes (i 99) (f 1.0)) (f 1.0)",
    "(t nil)",
  ],
  [
    "fixnums that overflow",
    "(let ((n 1)) (dotimes (i 99 n) (setq n (* n 2))))",
    "633825300114114700748351602688",
  ],
  [
    "zero's sign",
    "(let (r) (dotimes (i 99 r) (setq r (list (* 0 -1) (% -4 2) (/ -1 2) (- 0) (mod -4 2) (* 0.0 -1)))))",
    "(0 0 0 0 0 -0.0)",
  ],
])("every tier agrees on %s", (_, text, expected) => {
  expect(run(text)).toBe(expected);
});
