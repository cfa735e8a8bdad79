import { describe, expect, test } from "vitest";
import {
  arg,
  createInterpreter,
  defasync,
  definePlugin,
  defroutine,
  defun,
  EvaluationError,
  LimitError,
  wait,
} from "../index.js";

const convert = { convert: true };
const tick = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

describe.each(["never", "hot", "always"])("compiling %s", (compile) => {
  function create(options = {}) {
    const lisp = createInterpreter({ compile, ...options });
    lisp.defineFunction("later", async (value) => value);
    lisp.defineFunction("refuse", () => Promise.reject(new Error("No such user")));
    lisp.defineFunction("forever", () => new Promise(() => {}));
    return lisp;
  }
  const printed = async (text, lisp = create()) => lisp.print(await lisp.evaluateAsync(text));

  test.each([
    ["(+ 1 (later 2) (later 3))", "6"],
    ["(let ((sum 0)) (dotimes (i 500 sum) (incf sum (later i))))", "124750"],
    ["(defun f (n) (if (= n 0) 0 (+ (later 1) (f (1- n))))) (f 3000)", "3000"],
    [
      "(list (funcall #'later 1) (apply #'later '(2)) (apply #'funcall #'later '(3)) (eval '(later 4)))",
      "(1 2 3 4)",
    ],
    [
      "(list (mapcar #'later '(1 2)) (mapc #'later [3]) (mapcan (lambda (x) (later (list x))) '(4 5)))",
      "((1 2) [3] (4 5))",
    ],
    [
      "(list (mapconcat #'later '(\"a\" \"b\") \"-\") (some #'later '(nil 7)) (every #'later '(1 nil)))",
      '("a-b" 7 nil)',
    ],
    [
      "(let ((h (make-hash-table)) all) (puthash 1 2 h) (maphash (lambda (k v) (push (later v) all)) h) all)",
      "(2)",
    ],
    ["(add-hook 'h (lambda (x) (later (1+ x)))) (run-hook-with-args-until-success 'h 1)", "2"],
    ["(catch (later 'a) (unwind-protect (throw (later 'a) (later 1)) (setq done (later 2)))) done", "2"],
    ["(block b (let ((x (later 1))) (while (later t) (return-from b (later x)))))", "1"],
    [
      "(defvar x 1) (block b (call-with-condition-handler #'ignore #'later 1) (let ((x 2)) (return-from b))) x",
      "1",
    ],
    ["(condition-case e (car (later 1)) (error (later (car e))))", "wrong-type-argument"],
    ["(multiple-value-list (prog1 (later 1) (values (later 2) 3)))", "(1)"],
    ["(defun see () v) (progv '(v) (list (later 5)) (later 0) (see))", "5"],
    [
      "(catch 'h (call-with-condition-handler (lambda (e) (throw 'h (car e))) (lambda () (later 1) (refuse))))",
      "host-error",
    ],
    [
      "(setq log nil) (condition-case e (unwind-protect (refuse) (push 1 log)) (host-error (cons e log)))",
      '((host-error "No such user") 1)',
    ],
  ])("%s gives %s", async (text, expected) => {
    expect(await printed(text)).toBe(expected);
  });

  test("a rejection that nothing catches has its place and its cause", async () => {
    const error = await create()
      .evaluateAsync("(defun f ()\n (refuse))\n(f)")
      .catch((caught) => caught);
    expect(error).toBeInstanceOf(EvaluationError);
    expect(error).toMatchObject({ place: { line: 2, column: 2 }, cause: { message: "No such user" } });
  });

  test("where Lisp cannot wait, the error says why, and a rejection does not end the host", async () => {
    await expect(printed("(sort (list 2 1) (lambda (a b) (refuse)))")).rejects.toThrow("`sort' runs");
    await expect(printed("(sort (list 2 1) #'later)")).rejects.toThrow("`sort' runs");
    expect(() => create().evaluate("(refuse)")).toThrow("use evaluateAsync");
    await tick();
  });

  test("a plugin's routine and the loader can wait", async () => {
    const twice = defroutine("twice", [arg.fixnum("N")], "Double N.", function* (n) {
      return 2 * (yield* wait(Promise.resolve(n)));
    });
    const files = {
      "lib.el": "(defun lib (n) (twice (later n))) (provide 'lib)",
      "lazy.el": "(defun lazy () 9)",
    };
    const plugins = [definePlugin({ name: "twice", definitions: [twice] })];
    const lisp = create({ plugins, loader: async (path) => files[path] });
    expect(await printed("(require 'lib) (autoload 'lazy \"lazy\") (list (lib 4) (lazy))", lisp)).toBe(
      "(8 9)",
    );
  });

  test("a plugin that cannot wait gets a file's text or an error from the loader, never a promise", () => {
    const size = defun("size", [arg.lisp], "Measure a file.", (lisp) => lisp.host.loader("f").length);
    const plugins = [definePlugin({ name: "size", definitions: [size] })];
    expect(create({ plugins, loader: () => "abc" }).evaluate("(size)")).toBe(3);
    const failing = create({ plugins, loader: () => Promise.reject(new Error("Gone")) });
    expect(() => failing.evaluate("(size)")).toThrow("Cannot wait for the loader");
  });

  test("defasync declares a function that waits, and defun cannot", async () => {
    const body = async (n) => n / 4;
    const definitions = [
      defasync("quarter", [arg.fixnum("N")], "Divide N.", body),
      defun("wrong", [], "Fail.", body),
    ];
    const plugins = [definePlugin({ name: "quarters", definitions })];
    expect(await printed("(list (quarter 8) (quarter 1))", create({ plugins }))).toBe("(2 0.25)");
    await expect(printed('(funcall (intern "wrong"))', create({ plugins }))).rejects.toThrow("defasync");
  });

  test("calls take turns, and each sees only its own bindings", async () => {
    const lisp = create();
    lisp.evaluate(
      "(defvar who nil) (setq log nil) (defun visit (who) (push who log) (sleep-for 0.002) (push who log))",
    );
    await Promise.allSettled([
      lisp.callAsync("visit", [1]),
      lisp.callAsync("car", [0]),
      lisp.callAsync("visit", [2]),
    ]);
    expect(lisp.print(lisp.evaluate("(list who log)"))).toBe("(nil (2 2 1 1))");
  });

  test("a host function can call back what it was given, while its caller waits", async () => {
    const lisp = create();
    lisp.defineFunction(
      "each",
      async (callback, items) => {
        await tick();
        return Promise.all(items.map((item) => lisp.callAsync(callback, [item], convert)));
      },
      convert,
    );
    expect(await printed("(let ((k 10)) (each (lambda (n) (* k (later n))) '(1 2)))", lisp)).toBe("(10 20)");
  });

  test.each([
    "(while t)",
    "(defun f (n) (when (> n 0) (f (1- n)) (f (1- n)))) (f 99)",
    "(while t (later 1))",
    "(mapc (lambda (x) (while t)) '(1))",
    "(forever)",
    "(sleep-for 999)",
  ])("%s lets a timer fire, and a signal ends it", async (text) => {
    const lisp = create();
    const controller = new AbortController();
    setTimeout(() => controller.abort("enough"), 15);
    const run = lisp.evaluateAsync(`(defvar v 1) (let ((v 2)) (ignore-errors ${text}))`, {
      signal: controller.signal,
    });
    await expect(run).rejects.toBe("enough");
    expect(await printed("v", lisp)).toBe("1");
  });

  test("a call that is aborted while it waits for its turn never runs", async () => {
    const lisp = create();
    const first = lisp.evaluateAsync("(sleep-for 0.01)");
    await expect(lisp.evaluateAsync("(setq ran t)", { signal: AbortSignal.abort("no") })).rejects.toBe("no");
    await first;
    expect(await printed("(boundp 'ran)", lisp)).toBe("nil");
  });

  test("a promise that an aborted call never waits for may be rejected", async () => {
    const lisp = create();
    const controller = new AbortController();
    lisp.defineFunction("give-up", () => {
      controller.abort("no");
      return Promise.reject(new Error("Nobody hears this"));
    });
    await expect(lisp.evaluateAsync("(give-up)", { signal: controller.signal })).rejects.toBe("no");
    // A rejection that nothing handles would fail the run here.
    await tick();
  });

  test("a call leaves no place behind for a later error", async () => {
    const lisp = create();
    await lisp.evaluateAsync('(concat "a")', { file: "first.el" });
    expect(() => lisp.evaluate(lisp.evaluate("(list 'car 1)"))).toThrow(
      expect.objectContaining({ place: undefined }),
    );
  });

  test("limits hold across waits", async () => {
    const lisp = create();
    await expect(lisp.evaluateAsync("(while t (later 1))", { limits: { steps: 500 } })).rejects.toThrow(
      LimitError,
    );
    await expect(lisp.evaluateAsync("(forever)", { limits: { milliseconds: 5 } })).rejects.toThrow(
      LimitError,
    );
    expect(await printed("(later 1)", lisp)).toBe("1");
  });
});
