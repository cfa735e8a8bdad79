import { readFileSync } from "node:fs";
import { LispObject } from "@xelisp/data";
import { expect, test } from "vitest";
import { createInterpreter, definePlugin, defun } from "../index.js";
import { run } from "../testing/run.js";

/** The functions that an evaluation generates. */
function generated(text, compile = "hot") {
  const texts = [];
  createInterpreter({ compile, warmUp: 32, onCompile: (code) => texts.push(code) }).evaluate(text);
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
  const loop = "(dotimes (i 299) (let ((x i)) (callee)))";
  expect(generated(`(defun callee () 1) ${loop}`, "hot").join()).not.toContain(".bind(");
  expect(generated(`(defun callee () x) ${loop}`, "hot").join()).toContain(".bind(");
});

test("the overview's example is what is generated", () => {
  const overview = readFileSync(new URL("index.ts", import.meta.url), "utf8").replace(/^ \* ?/gm, "");
  const [lisp, code] = Array.from(overview.matchAll(/```\w+\n([^`]*)\n```/g), ([, block]) => block);
  expect(generated(`${lisp} (count-items '(1)) (count-items (make-list 999 1))`)).toEqual([code]);
});

test.each([
  [
    "a macro that is never reached",
    "(defmacro m () 'n) (defun f (n) (if (< n 0) (m) (g))) (defun g () (if never (m)))",
  ],
  ["a function that is passed in", "(defun f (n) (g #'1+ n)) (defun g (h m) (funcall h m))"],
  ["a builtin that only uses properties", "(defun f (n) (put 'a 'b n) (g)) (defun g () (get 'a 'b))"],
])("%s leaves dynamic variables out of their cells", (_, definitions) => {
  expect(generated(`(defvar never nil) ${definitions} (dotimes (i 999) (f i))`).join()).not.toContain(
    ".bind(",
  );
});

test("only the lexical variables that a closure uses go on the heap", () => {
  const text = ";-*-lexical-binding:t-*-\n(defun f (a b) (eval 1) (list b (lambda () a))) (f 1 2)";
  expect(
    generated(text, "always")
      .join()
      .match(/new LexicalBinding\(\w+/g),
  ).toEqual([expect.stringMatching(/_a$/)]);
});

test("a large dispatch is a switch, whose clauses are compiled one by one", () => {
  const clauses = Array.from(
    { length: 99 },
    (_, key) => `(${key} (setq n (m n (+ ${key} ${"0 ".repeat(20)}))))`,
  ).join(" ");
  const text = `;-*-lexical-binding:t-*-
    (defmacro m (a b) (list '+ a b)) (defun f (key n) (list (case key ${clauses} (t 'none)) n))
    (dotimes (i 9999) (f (% i 99) 1)) (list (f 98 2) (f 'a 3))`;
  expect(run(text)).toBe("((100 100) (none 3))");
  expect(generated(text).findLast((code) => code.includes("switch ("))).toMatch(
    /case 98: \{\s+s = \d+;\s+.*_part\.code/,
  );
});

test("a builtin that is called through a variable is compiled again only once for floats", () => {
  const texts = generated("(defun f (h a) (funcall h a a)) (dotimes (i 5000) (f '+ 1.5))");
  expect(texts.filter((text) => text.includes("function lisp$f("))).toHaveLength(2);
});

test("code is compiled under a waiting handler", () => {
  const text = "(defun f (n) n) (call-with-condition-handler #'ignore (lambda () (dotimes (i 999) (f i))))";
  expect(generated(text).join()).toContain("function lisp$f(");
});

test("byte-compile compiles at once, macros and all", () => {
  const text = "(defmacro m (x) (list '* x x)) (defun f (n) (m n)) (byte-compile 'f)";
  expect(generated(text)).toEqual([expect.stringContaining("v0 * v0")]);
  expect(run(`${text} (list (f 4) (compiled-function-p (symbol-function 'f)))`)).toBe("(16 t)");
});

test("a number that a plugin returns is a float unless it is whole", () => {
  const plugins = [definePlugin({ name: "halves", definitions: [defun("half", [], "A half.", () => 0.5)] })];
  expect(run("(dotimes (i 299) (setq r (list (integerp (half)) (half)))) r", { plugins })).toBe("(nil 0.5)");
});

test("a watcher may define a function while a block is being left", () => {
  const setup = (lisp) => {
    lisp.cell("watched").watch((_, change) => change === "unbind" && lisp.call("on-unbind"));
  };
  const text = `(defun k () 1) (defun on-unbind () (if late (defun k () 2))) (setq late nil)
    (defun f () (list (block a (catch 'b (let ((watched 1)) (return-from a 3)))) (k)))
    (dotimes (i 299) (f)) (setq late t) (f)`;
  expect(run(text, { plugins: [definePlugin({ name: "watching", setup })] })).toBe("(3 2)");
});

test.each([
  [
    "a cold form in a callee that looks at its caller's variable",
    "(defmacro m () 'x) (defun g (c) (if c (setq x (1+ (m))) 0)) (defun f (x c) (list (g c) x)) (dotimes (i 299) (f i nil)) (f 7 t)",
    "(8 8)",
  ],
  [
    "a callee that is given another function",
    "(defun g (h) (funcall h 1)) (defun f (x h) (g h)) (dotimes (i 299) (f i #'1+)) (f 7 (lambda (n) x))",
    "7",
  ],
  [
    "a variable that is hidden at every level of a deep recursion",
    "(defun f (n) (if (= n 0) (if look (eval 'n) 0) (+ (f (1- n)) n))) (setq look nil) (f 999) (setq look t) (f 5000)",
    "12502500",
  ],
  [
    "a declaration in a branch that is taken late",
    `;-*-lexical-binding:t-*-
    (defun peek () (if (boundp 'v) v 'void)) (defun f (c) (when c (defvar v) (let ((v 1)) (peek))))
    (dotimes (i 200) (f nil)) (list (f t) (let ((v 2)) (peek)))`,
    "(1 void)",
  ],
  [
    "a declaration at top level, which holds for later forms only",
    `;-*-lexical-binding:t-*-
    (defun before () (let ((v 1)) (boundp 'v))) (eval-when-compile (defvar v)) (defun after () (let ((v 1)) (boundp 'v)))
    (list (before) (after))`,
    "(nil t)",
  ],
  [
    "a program's own definitions of what macros expand into",
    "(defun block (x) x) (defun setcar (a b) 0) (let ((l (list 0))) (dolist (x '(1 2) l) (incf (car l) x)))",
    "(3)",
  ],
  [
    "a clause of cond that is malformed and not reached",
    "(list (cond (t 1) malformed) (cond (nil . 1) (t 2)))",
    "(1 2)",
  ],
  [
    "forms that are nested very deeply",
    "(let ((x 0)) (dotimes (i 9000) (setq x (list '1+ x))) (eval x))",
    "9000",
  ],
  [
    "a function that ends by calling itself",
    `;-*-lexical-binding:t-*-
    (defun f (a b &optional c &rest more) (if (> a 0) (f (1- a) a b c 1) (list a b c more)))
    (list (f 9000 0) (condition-case nil (f 11000 0) (stack-overflow 'deep)) (let ((max-lisp-eval-depth 50000)) (f 49000 0)))`,
    "((0 1 2 (3 1)) deep (0 1 2 (3 1)))",
  ],
  [
    "mapping over lists that are changed, dotted or circular",
    `;-*-lexical-binding:t-*-
    (defun try (l) (mapcar (lambda (map) (condition-case e (funcall map (copy-list l)) (error (car e))))
      (list (lambda (l) (mapcar (lambda (x) (setcdr l nil) x) l)) (lambda (l) (mapc (lambda (x) (if (cdr l) (setcdr (cdr l) nil))) l)))))
    (dotimes (i 299) (try '(1 2)))
    (list (try '(1 2 3)) (try '(1 . 2)) (condition-case e (mapcar (lambda (x) x) '#1=(1 . #1#)) (error (car e))))`,
    "(((1 2 3) invalid-state) (malformed-list malformed-list) circular-list)",
  ],
  [
    "comparisons of bignums",
    "(let (r) (dolist (n (nconc (make-list 299 (expt 2 60)) '(1 0.5)) (list (nth 0 r) (nth 1 r) (nth 2 r))) (push (list (< n (expt 2 60)) (= n 1) (>= 1 n)) r)))",
    "((t nil t) (t t t) (nil nil nil))",
  ],
  [
    "a callee that comes to see a variable",
    "(defun g () 0) (defun f (x) (g)) (dotimes (i 299) (f i)) (defun g () x) (f 7)",
    "7",
  ],
  [
    "a variable that becomes special",
    "(defun f (print-me) 1) (dotimes (i 299) (f i)) (defvaralias 'print-me 'most-positive-fixnum) (f 1)",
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
    ";-*-lexical-binding:t-*-\n(defun f (c) (when c (defvar x))) (dotimes (i 299) (f nil)) (funcall (let ((x 1)) (lambda () x)))",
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
    (setq g (copy-hash-table h)) (defun f (y) (equal h g) y) (dotimes (i 299) (f 0)) (f 0)`,
    "7",
  ],
  [
    "a hash table's test that defines a function under equal",
    `(define-hash-table-test 'm (lambda (a b) (if late (defun k () 2)) t) (lambda (a) 0))
    (defun table (key) (let ((h (make-hash-table :test 'm))) (puthash key 1 h) h)) (setq late nil g (table 1) h (table 2))
    (defun k () 1) (defun f () (equal g h) (k)) (dotimes (i 299) (f)) (setq late t) (f)`,
    "2",
  ],
  [
    "a float's identity",
    "(defun f (x) (let* ((a (* x 2.0)) (b a)) (setq a (+ a 0.0)) (let ((c b)) (list (eq b c) (eq a b))))) (dotimes (i 299) (f 1.0)) (f 1.0)",
    "(t nil)",
  ],
  [
    "a float's identity in a form that is reached late",
    "(defmacro m (a b) (list 'eq a b)) (defun f (x c) (let* ((a (* x 2.0)) (b a)) (if c (m a b) 0))) (dotimes (i 99) (f 1.0 nil)) (f 1.0 t)",
    "t",
  ],
  [
    "a float's identity in a callee that comes to see it",
    `(defmacro m () '(eq a b)) (defun g (c) (if c (m) 0)) (defun f (x c) (let* ((a (* x 2.0)) (b a)) (g c)))
    (dotimes (i 299) (f 1.0 nil)) (f 1.0 t)`,
    "t",
  ],
  [
    "a float's identity in a callee that is reached late",
    `(defun g () (eq a b)) (defun f (x c) (let* ((a (* x 2.0)) (b a)) (if c (g) 0)))
    (dotimes (i 299) (f 1.0 nil)) (f 1.0 t)`,
    "t",
  ],
  [
    "a float's identity in a macro that uses variables which it is not given",
    `;-*-lexical-binding:t-*-
    (defmacro m () '(eq a b)) (defun f (x c) (let* ((a (* x 2.0)) (b a)) (if c (m) 0)))
    (dotimes (i 299) (f 1.0 nil)) (f 1.0 t)`,
    "t",
  ],
  [
    "a float's identity in a loop that binds its variable again",
    `(defun f (n) (let ((x (* n 2.0)) (y 0.0) l) (dotimes (i 2) (let ((x 1)) 0) (setq y x) (push y l)) (eq (car l) (cadr l))))
    (dotimes (i 99) (f 1.0)) (f 1.0)`,
    "t",
  ],
  [
    "a mapped lambda whose macro is redefined",
    `;-*-lexical-binding:t-*-
    (defmacro m () '(lambda (x) 1)) (defun f () (mapcar (m) '(1))) (dotimes (i 99) (f))
    (defmacro m () '(lambda (x) 2)) (dotimes (i 299) (f)) (f)`,
    "(2)",
  ],
  [
    "a mapped lambda whose parameter becomes special",
    `;-*-lexical-binding:t-*-
    (defun peek () q) (defun f (c) (mapcar (lambda (q) (if c (peek))) '(1))) (dotimes (i 99) (f nil))
    (defvar q 0) (dotimes (i 299) (f nil)) (f t)`,
    "(1)",
  ],
  [
    "a limit on depth that was raised for a while",
    `;-*-lexical-binding:t-*-
    (defun f (n) (if (> n 0) (f (1- n)) 0))
    (list (let ((max-lisp-eval-depth 50000)) (f 20000)) (condition-case nil (f 15000) (stack-overflow 'deep)))`,
    "(0 deep)",
  ],
  [
    "a call with very many arguments, deep in a recursion",
    `(defun g (&rest l) (length l)) (fset 'f (list 'lambda nil (cons 'g (make-list 45000 1)))) (f)
    (defun r (n) (if (> n 0) (+ 0 (r (1- n))) (f))) (r 1400)`,
    "45000",
  ],
  [
    "a recursion with very many values in hand",
    `(fset 'f (list 'lambda '(n) (list 'if '(= n 0) 0 (list 'length (append '(list) (make-list 1500 '(1+ n)) '((f (1- n))))))))
    (f 200)`,
    "1501",
  ],
  [
    "circular code that is never reached",
    `(fset 'f (list 'lambda '(c) (list 'if 'c (append '(progn) (make-list 2100 1) '(#1=(if c #1# #1#))) 0))) (f nil)`,
    "0",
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

test("a plugin's object is no cons and no vector, whatever its properties are called", () => {
  class Stream extends LispObject {
    typeName = "stream";
    car = 1;
    cdr = 2;
    0 = 3;
    length = 1;
  }
  const definitions = [defun("stream", [], "Return a stream.", () => new Stream())];
  const text = `(defun try (s) (list (consp s) (car-safe s) (ignore-errors (cdr s)) (ignore-errors (setcar s 1))
                                 (ignore-errors (aref s 0)) (ignore-errors (aset s 0 1))))
    (dotimes (i 299) (try (list 1)) (try (vector 1))) (try (stream))`;
  expect(run(text, { plugins: [definePlugin({ name: "streams", definitions })] })).toBe(
    "(nil nil nil nil nil nil)",
  );
});

test.each(["(setq noticed late)", "(let ((noticed late)) (k))"])(
  "a watcher that runs no Lisp leaves variables hidden, and what it defines in %s takes effect at once",
  (change) => {
    const redefine = (lisp) => (value) =>
      value && Object.assign(lisp.cell("k"), { definition: lisp.cell("two").definition });
    const setup = (lisp) => lisp.cell("noticed").watch(redefine(lisp), { runsLisp: false });
    const plugins = [definePlugin({ name: "noticing", setup })];
    const text = `(defun k () 1) (defun two () 2) (defun f (late) (let ((hidden 0)) ${change} (+ hidden (k))))
      (dotimes (i 299) (f nil)) (f t)`;
    expect(run(text, { plugins })).toBe("2");
    const texts = [];
    createInterpreter({ plugins, onCompile: (code) => texts.push(code) }).evaluate(text);
    expect(texts.join()).toContain("lisp$f(");
    expect(texts.join()).not.toMatch(/bind\(k\d+_hidden/);
  },
);
