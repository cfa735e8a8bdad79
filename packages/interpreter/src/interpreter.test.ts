import { Cons, LispString, list, symbol } from "@xelisp/data";
import { describe, expect, test } from "vitest";
import { createInterpreter, EvaluationError, Halt, LimitError } from "./index.js";

function failure(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

describe.each(["never", "hot", "always"])("compiling %s", (compile) => {
  const create = (options = {}) => createInterpreter({ compile, ...options });

  test("an error has its symbol, data, place and backtrace, and unwinds the bindings", () => {
    const lisp = create();
    lisp.evaluate("(defvar v 1)\n(defun inner (v)\n  (car v))\n(defun outer (x) (inner x))", {
      file: "a.el",
    });
    const error = failure(() => lisp.evaluate("(dotimes (i 99) (outer (and (= i 98) i)))"));
    expect(error).toBeInstanceOf(EvaluationError);
    expect(error).toMatchObject({
      message: "Wrong type argument: listp, 98",
      symbol: symbol("wrong-type-argument"),
      data: list(symbol("listp"), 98),
      place: { file: "a.el", line: 3, column: 3, sourceLine: "  (car v))" },
    });
    expect(error.backtrace.map(({ name, place }) => [name, place.line, place.column])).toEqual([
      ["inner", 3, 3],
      ["outer", 4, 18],
      [undefined, 1, 17],
    ]);
    expect(lisp.get("v")).toBe(1);
  });

  test("Lisp catches a host's exception, and a host function can call back", () => {
    const lisp = create();
    const cause = new RangeError("Too large");
    lisp.defineFunction("refuse", () => {
      throw cause;
    });
    lisp.defineFunction("twice", (f, x) => lisp.call(f, [lisp.call(f, [x])]));
    expect(lisp.print(lisp.evaluate("(condition-case e (refuse) (host-error e))"))).toBe(
      '(host-error "Too large")',
    );
    expect(failure(() => lisp.evaluate("(refuse)")).cause).toBe(cause);
    expect(lisp.evaluate("(let ((n 3)) (twice (lambda (x) (* n x)) 2))")).toBe(18);
    expect(lisp.evaluate("(catch 'out (twice (lambda (x) (throw 'out 7)) 1))")).toBe(7);
    expect(lisp.evaluate("(condition-case nil (twice 'car 1) (wrong-type-argument 8))")).toBe(8);
  });

  test.each([
    ["steps", 50_000, "(while t)"],
    [
      "steps",
      50_000,
      "(while t (condition-case nil (unwind-protect (while t) (setq cleaned t) (while t)) (t nil)))",
    ],
    ["steps", 50_000, "(progn (defun f (n) (when (> n 0) (f (1- n)) (f (1- n)))) (f 99))"],
    ["steps", 50_000, "(let ((l (make-list 2000 1))) (intersection l l :test #'/=))"],
    ["steps", 50_000, '(string-match "\\\\(a*\\\\)*b" (make-string 50 ?a))'],
    ["steps", 50_000, "(let ((x '(1))) (dotimes (i 60) (setq x (list x x))) (prin1-to-string x))"],
    ["milliseconds", 20, "(catch 'a (while t))"],
    ["bytes", 1e6, "(let (l) (while t (push 1 l)))"],
    ["bytes", 1e6, '(let ((s "a")) (while t (setq s (concat s s))))'],
    ["bytes", 1e6, "(make-vector 1000000 0)"],
  ])("the limit on %s (%i) ends %s", (limit, amount, text) => {
    const lisp = create({ limits: { [limit]: amount } });
    const error = failure(() => lisp.evaluate(text));
    expect(error).toBeInstanceOf(LimitError);
    expect(error.limit).toBe(limit);
    if (limit !== "milliseconds") expect(lisp.evaluate("(boundp 'cleaned)")).toBe(null);
  });

  test("a host function that swallows a limit does not lift it", () => {
    const lisp = create({ limits: { steps: 10_000 } });
    lisp.defineFunction("swallow", () => (failure(() => lisp.evaluate("(while t)")) ? null : 1));
    expect(() => lisp.evaluate("(while t (swallow))")).toThrow(LimitError);
  });

  test("calls that fail inside a host function are charged for", () => {
    const lisp = create({ limits: { steps: 10_000 } });
    lisp.defineFunction("again", () => lisp.evaluate("(progn (dotimes (i 900) (incf turns)) (car 1))"));
    expect(() => lisp.evaluate("(setq turns 0) (while t (ignore-errors (again)))")).toThrow(LimitError);
    expect(lisp.get("turns")).toBeLessThan(10_000);
  });

  test("an error about huge data has a short message", () => {
    const error = failure(() =>
      create().evaluate("(let ((x 1)) (dotimes (i 7) (setq x (make-list 30 x))) (+ x 1))"),
    );
    expect(error.message).toBe("Wrong type argument: number-char-or-marker-p, ...");
  });

  test("the depth limit is an error that Lisp can catch", () => {
    const lisp = create({ limits: { depth: 100 } });
    lisp.evaluate("(defun down (n) (setq reached n) (down (1+ n)))");
    expect(lisp.evaluate("(condition-case nil (down 1) (stack-overflow reached))")).toBe(99);
  });

  test("users' names and strings never become code", () => {
    const text = '(defun \\`+process.exit\\(\\)+\\` (\\"\\;x) (concat \\"\\;x "`+1+`\\"*/"))';
    const lisp = create();
    expect(lisp.call(lisp.evaluate(text), [new LispString("")]).text).toBe('`+1+`"*/');
  });
});

test("values are converted on request, and checked otherwise", () => {
  const lisp = createInterpreter();
  const convert = { convert: true };
  lisp.set("user", { name: "Ada", tags: ["a"] }, convert);
  lisp.defineFunction("shout", (text) => text.toUpperCase(), convert);
  expect(lisp.evaluate("(list :name (shout (cdr (assq 'name user))))", convert)).toEqual({ name: "ADA" });
  expect(lisp.call("+", [1.5, 2], convert)).toBe(3.5);
  expect(lisp.evaluate(list(symbol("+"), 1, 2))).toBe(3);
  expect(() => lisp.call("+", [1.5])).toThrow("Not a Lisp value");
});

test("two interpreters share nothing", () => {
  const [one, other] = [createInterpreter(), createInterpreter()];
  one.evaluate(`(defun car (x) 1) (setq x 1) (put 'error 'p 1) (setcar (get 'arith-error 'error-conditions) 0)
    (aset emacs-version 0 ?x) (provide 'one) (intern "only-in-one") (string-match "b" "ab")`);
  const probe = `(list (car '(2)) (boundp 'x) (get 'error 'p) (car (get 'arith-error 'error-conditions))
    (aref emacs-version 0) (featurep 'one) (intern-soft "only-in-one") (match-data))`;
  expect(other.print(other.evaluate(probe))).toBe("(2 nil nil arith-error ?2 nil nil nil)");
});

test("by default Lisp reaches nothing outside, and the hooks are the ways out", () => {
  for (const text of ['(load "/etc/passwd")', '(getenv "HOME")', '(insert-file-contents "x")', "(read)"]) {
    expect(() => createInterpreter().evaluate(text)).toThrow(EvaluationError);
  }
  const seen = [];
  const loader = (path) => (path === "lib.el" ? '(princ 1) (message "two")' : undefined);
  createInterpreter({
    output: (text) => seen.push(text),
    message: (text) => seen.push([text]),
    loader,
  }).evaluate('(load "lib")');
  expect(seen).toEqual(["1", ["two"]]);
});

test("poll can end an evaluation", () => {
  const poll = () => {
    throw new Halt("Enough");
  };
  expect(() => createInterpreter({ poll }).evaluate("(while t)")).toThrow("Enough");
});

test("wrong text has its place, after the forms before it have run", () => {
  const lisp = createInterpreter();
  expect(failure(() => lisp.evaluate("(setq ran 1)\n (list", { file: "b.el" })).place).toMatchObject({
    file: "b.el",
    line: 2,
    column: 2,
  });
  expect(lisp.evaluate("(cons ran nil)")).toEqual(new Cons(1, null));
});

test.each([
  { compile: "often" },
  { dialect: "scheme" },
  { limit: {} },
  { stackBytes: Number.NaN },
  { limits: { step: 1 } },
  { limits: { steps: -1 } },
])("the options %j are refused", (options) => {
  expect(() => createInterpreter(options)).toThrow(/Unknown|must be/);
});
