import { describe, expect, test } from "vitest";
import { createInterpreter, LimitError } from "../index.js";

describe.each(["never", "hot", "always"])("compiling %s", (compile) => {
  const SPIN = "(defun spin (n)\n  (while (> n 0) (setq n (1- n))))";

  test("a call's limits hold for code that was compiled without any, and for that call alone", () => {
    const lisp = createInterpreter({ compile });
    lisp.evaluate(`${SPIN} (dotimes (i 200) (spin 200))`);
    expect(() => lisp.call("spin", [5000], { limits: { steps: 1000 } })).toThrow(LimitError);
    expect(lisp.call("spin", [5000])).toBe(null);
    lisp.evaluate("(defun down (n) (if (> n 0) (1+ (down (1- n))) 0))");
    expect(() => lisp.call("down", [50], { limits: { depth: 20 } })).toThrow("nest too deeply");
    expect(lisp.call("down", [50])).toBe(50);
  });

  test("a call's limits take the place of the interpreter's", () => {
    const lisp = createInterpreter({ compile, limits: { steps: 1000 } });
    expect(lisp.evaluate(`${SPIN} (spin 5000)`, { limits: { steps: 9000 } })).toBe(null);
    expect(() => lisp.evaluate("(spin 5000)")).toThrow(LimitError);
  });

  test("a call inside another cannot lift that one's limits", () => {
    const lisp = createInterpreter({ compile, limits: { steps: 3000 } });
    lisp.defineFunction("inner", () => lisp.evaluate("(while t)", { limits: { steps: 1e9 } }));
    expect(() => lisp.evaluate("(inner)")).toThrow("3000 steps");
  });

  test("a call tells what it used, even if it fails", () => {
    const lisp = createInterpreter({ compile });
    const used = [];
    const onUsage = (usage) => used.push(usage);
    lisp.evaluate(`${SPIN} (spin 5000) (make-list 1000 0)`, { onUsage });
    expect(() => lisp.evaluate("(spin 700) (car 1)", { onUsage })).toThrow("listp");
    expect(used.map(({ steps }) => Math.floor(steps / 100))).toEqual([
      expect.toSatisfy((n) => n >= 50 && n < 65),
      7,
    ]);
    expect(used[0].bytes).toBeGreaterThan(16_000);
  });

  test.each(["(list 'progn x x)", "(list 'progn '(defvar a) x x)"])(
    "limits hold for code that is made of %s",
    (doubled) => {
      const lisp = createInterpreter({ compile, limits: { steps: 2000 } });
      const text = `(let ((x 1)) (dotimes (i 40) (setq x ${doubled})) (eval x))`;
      expect(() => lisp.evaluate(text, { binding: "lexical" })).toThrow(LimitError);
    },
  );

  test("a limit that a call leaves undefined is the interpreter's", () => {
    const lisp = createInterpreter({ compile, limits: { steps: 500 } });
    expect(() => lisp.evaluate(`${SPIN} (spin 5000)`, { limits: { steps: undefined } })).toThrow(LimitError);
  });

  test("a handler hears once of an error under a host function, and not at all if the host stops it", () => {
    const lisp = createInterpreter({ compile });
    lisp.defineFunction("pass", (callee) => lisp.call(callee));
    lisp.defineFunction("stop", (callee) => {
      expect(() => lisp.call(callee)).toThrow("listp");
      return null;
    });
    lisp.evaluate(`(defun heard (host) (let ((n 0))
      (ignore-errors (call-with-condition-handler (lambda (e) (incf n)) host (lambda () (car 1)))) n))`);
    expect(lisp.print(lisp.evaluate("(list (heard 'pass) (heard 'stop))"))).toBe("(1 0)");
  });

  describe("with a watched variable", () => {
    /** `(on-change OPERATION)` is called for each change to `w`. */
    function watching(options = {}) {
      const interpreter = createInterpreter({ compile, warmUp: 3, ...options });
      interpreter.evaluate("(defvar w 0) (defvar other 0) (defun on-change (operation))");
      const { lisp } = interpreter;
      lisp.cell("w").watch((_value, operation) => lisp.call("on-change", lisp.obarray.intern(operation)));
      return interpreter;
    }

    test.each([
      ["set", "(setq w 1) (g)"],
      ["bind", "(let ((w 1)) (g))"],
      ["unbind", "(let ((w 1)) (g)) (g)"],
    ])("what the watcher defines on %s holds at once", (operation, body) => {
      const lisp = watching();
      lisp.evaluate(`(defun g () 1) (defun f () ${body}) (dotimes (i 20) (f))`);
      lisp.evaluate(
        `(defun on-change (operation) (when (and other (eq operation '${operation})) (defun g () 2)))`,
      );
      expect(lisp.evaluate("(setq other nil) (dotimes (i 99) (f)) (setq other t) (f)")).toBe(2);
    });

    test("a watcher that fails during unwinding leaves nothing bound, and no cleanup out", () => {
      const lisp = watching();
      lisp.evaluate(`(defun on-change (operation) (when (eq operation 'unbind) (error "Refused")))`);
      const nested = "(let ((w 1)) (let ((w 2)) (let ((w 3)) (let ((w 4)) (car 1)))))";
      expect(() => lisp.evaluate(`(let ((other 1)) ${nested})`)).toThrow("Refused");
      expect(() => lisp.evaluate(`(unwind-protect ${nested} (setq cleaned t))`)).toThrow("Refused");
      expect(lisp.print(lisp.evaluate("(list w other cleaned)"))).toBe("(0 0 t)");
    });

    test("a watcher's error can be handled when the call has gone on from the heap", () => {
      const lisp = watching({ stackBytes: 0 });
      lisp.evaluate(
        `(defun f (w) w) (defun on-change (operation) (when (eq operation 'unbind) (error "Refused")))`,
      );
      expect(lisp.evaluate("(condition-case nil (f 1) (error 7))")).toBe(7);
    });

    test.each(["evaluate", "evaluateAsync"])("no watcher outruns the limits of %s", async (method) => {
      const lisp = watching({ limits: { steps: 5000 } });
      lisp.evaluate(
        "(defun on-change (operation) (when (eq operation 'unbind) (dotimes (i 9999) (incf other))))",
      );
      await expect(async () => lisp[method]("(let ((w 1)) (let ((w 2)) (while t)))")).rejects.toThrow(
        LimitError,
      );
      expect(lisp.print(lisp.evaluate("(list w other)"))).toBe("(0 0)");
    });
  });

  test("a limit says where it was reached", () => {
    const lisp = createInterpreter({ compile });
    lisp.evaluate(SPIN, { file: "spin.el" });
    expect(() => lisp.evaluate("(spin 1e9)", { limits: { steps: 9000 } })).toThrow(
      expect.objectContaining({
        place: expect.objectContaining({ file: "spin.el", line: 2 }),
        backtrace: [expect.objectContaining({ name: "spin" }), expect.objectContaining({ name: undefined })],
      }),
    );
  });
});

test("a file's bytes in Latin-1 are evaluated, with a notice", () => {
  const notices = [];
  const lisp = createInterpreter({ message: (text) => notices.push(text) });
  expect(lisp.evaluate(Uint8Array.of(0x22, 0xe9, 0x22), { file: "a.el", convert: true })).toBe("é");
  expect(notices).toEqual([expect.stringContaining("a.el")]);
});

test("a bare number is not taken for no limits at all", () => {
  expect(() => createInterpreter({ limits: 1000 })).toThrow("Limits must be an object");
  expect(() => createInterpreter().evaluate("1", { limits: 1000 })).toThrow(TypeError);
});
