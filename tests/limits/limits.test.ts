import { createInterpreter, LimitError } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { json } from "@xelisp/plugin-json";
import { describe, expect, test } from "vitest";

const plugins = [buffers, json];

test.each([
  ["(make-syntax-table)", 300],
  ['(json-parse-string "[[],[],[],[],[],[],[],[],[],[]]")', 300],
  ["(copy-hash-table table)", 50_000],
  ["(point-marker)", 80],
  ["(make-symbol name)", 1000],
])("collecting %s runs out of bytes in time", (form, leastBytes) => {
  const bytes = 2e6;
  const lisp = createInterpreter({ plugins, limits: { steps: 2e7, bytes } });
  lisp.evaluate(
    "(setq table (make-hash-table) all nil name (make-string 1000 ?a)) (dotimes (i 1000) (puthash i i table))",
  );
  expect(() => lisp.evaluate(`(while t (push ${form} all))`)).toThrow(`${bytes} bytes`);
  expect(lisp.evaluate("(length all)") * leastBytes).toBeLessThan(1.1 * bytes);
});

test.each([
  "(string< a b)",
  "(sxhash a)",
  "(progn (aset a 999999 ?a) (string= a b))",
  "(equal a b)",
  "(gethash a table)",
])("the clock is looked at for each %s on a million characters", (form) => {
  let polls = 0;
  const lisp = createInterpreter({ poll: () => polls++ });
  lisp.evaluate(
    "(setq a (make-string 1000000 ?a) b (make-string 1000000 ?a) table (make-hash-table :test 'equal))",
  );
  polls = 0;
  lisp.evaluate(`(dotimes (i 20) ${form})`);
  expect(polls).toBeGreaterThanOrEqual(20);
});

describe.each(["never", "always"])("with compile: %s, an exhausted limit undoes", (compile) => {
  const STATE =
    "(list (buffer-list) (current-buffer) (point) (mark t) (point-max) (syntax-table) (match-data t) v (f) (boundp 'w) (fboundp 'g) standard-output)";
  test.each([
    "(with-temp-buffer (with-temp-buffer LOOP))",
    "(mapc (lambda (x) (with-temp-buffer LOOP)) '(1))",
    '(with-string-as-buffer-contents "a" LOOP)',
    "(with-output-to-string LOOP)",
    '(with-current-buffer "other" LOOP)',
    "(save-excursion (goto-char 1) (set-mark 2) LOOP)",
    "(save-restriction (narrow-to-region 4 4) (narrow-to-region 1 4) LOOP)",
    "(with-syntax-table (make-syntax-table) LOOP)",
    '(save-match-data (string-match "b" "ab") LOOP)',
    "(progv '(v w) '(2 3) LOOP)",
    "(flet ((f () 2) (g () 3)) LOOP)",
    "(letf (((symbol-function 'f) (lambda () 2)) ((symbol-value 'v) 2) ((symbol-value 'w) 3)) LOOP)",
  ])("%s", (form) => {
    const lisp = createInterpreter({ plugins, compile, limits: { steps: 5000 } });
    lisp.evaluate(
      '(defvar v 1) (defun f () 1) (get-buffer-create "other") (insert "text") (goto-char 4) (string-match "a" "a")',
    );
    const before = lisp.print(lisp.evaluate(STATE));
    expect(() => lisp.evaluate(form.replace("LOOP", "(while t)"))).toThrow(LimitError);
    expect(lisp.print(lisp.evaluate(STATE))).toBe(before);
  });
});
