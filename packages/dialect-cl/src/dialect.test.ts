import { createInterpreter, LimitError } from "@xelisp/interpreter";
import { expect, test } from "vitest";
import { commonLisp } from "./index.js";

const start = (options) => createInterpreter({ dialect: commonLisp, ...options });

test("an error that nothing handles reaches the host with its type and report", () => {
  const lisp = start();
  lisp.evaluate(`(define-condition late (error) ((by :initarg :by :reader by))
    (:report (lambda (c s) (format s "~d days late" (by c)))))`);
  expect(() => lisp.evaluate("(error 'late :by 3)")).toThrow(
    expect.objectContaining({
      message: expect.stringContaining("3 days late"),
      symbol: lisp.evaluate("'late"),
    }),
  );
});

test.each([{}, { steps: 100_000 }])(
  "a report that never ends does not hold up a host with limits %j",
  (limits) => {
    const text = "(define-condition slow (error) () (:report (lambda (c s) (loop)))) (error 'slow)";
    expect(() => start({ limits }).evaluate(text)).toThrow("...");
  },
);

test("limits hold for #. and tagbody, and no handler catches them", () => {
  const lisp = start({ limits: { steps: 10_000 } });
  for (const text of ["'#.(loop)", "(handler-case (tagbody a (go a)) (t () 1))"])
    expect(() => lisp.evaluate(text)).toThrow(LimitError);
  expect(lisp.print(lisp.evaluate('(list (signal "Nobody waits") (compute-restarts))'))).toBe("(NIL NIL)");
});

test("handlers and restarts last through a wait", async () => {
  const lisp = start();
  lisp.defineFunction("later", async (value) => value);
  const value = await lisp.evaluateAsync(`(handler-bind ((error (lambda (c) (use-value 2))))
    (handler-case (restart-case (progn (later 1) (error "Now")) (use-value (x) (later x))) (warning () 0)))`);
  expect(value).toBe(2);
});

test("a warning that nothing muffles is a message", () => {
  const messages = [];
  start({ message: (text) => messages.push(text) }).evaluate('(warn "~a left" 1)');
  expect(messages).toEqual(["WARNING: 1 left"]);
});

test("a dialect that lists only these plugins has the names too", () => {
  const dialect = { name: "mine", syntax: "cl", binding: "lexical", plugins: [...commonLisp.plugins] };
  const lisp = createInterpreter({ dialect });
  expect(lisp.print(lisp.evaluate("(list (/ 1 2) (member '(a) '((a))) '#.(+ 1 2))"))).toBe("(1/2 NIL 3)");
});
