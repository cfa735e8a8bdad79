import { createInterpreter, definePlugin } from "@xelisp/interpreter";
import { expect, test } from "vitest";
import { gnu } from "../../dialect.js";
import { builtInLibraries } from "../../part.js";

const files = {
  "/lib/shapes.el": `;;; -*- lexical-binding: t -*-
    (provide 'shapes '(round))
    (defmacro binding () lexical-binding)
    (defun area () (list (binding) (eval-when-compile load-file-name)))
    (setq loads (1+ loads))`,
  "/lib/silent.el": "(setq seen (list load-file-name load-in-progress lexical-binding))",
  "/lib/bare": "(provide 'bare)",
  "/lib/seq.el": '(error "Not the built-in one")',
  "/lib/loop.el": "(require 'loop)",
};

function start(plugins = []) {
  const messages = [];
  const lisp = createInterpreter({
    dialect: gnu,
    plugins,
    loader: (path) => files[path],
    message: (text) => messages.push(text),
  });
  lisp.evaluate(`(setq load-path '("/none" "/lib/") loads 0 seen nil)`);
  return {
    messages,
    run: (code) => lisp.print(lisp.evaluate(`(condition-case e (progn ${code}) (error e))`)),
  };
}

test("require loads a file once, and its macros see the file when they are expanded later", () => {
  const { run, messages } = start();
  expect(run("(list (require 'shapes) (require 'shapes) loads (area))")).toBe(
    '(shapes shapes 1 (t "/lib/shapes.el"))',
  );
  expect(
    run("(list (featurep 'shapes 'round) (featurep 'shapes 'flat) (symbol-file 'area) (symbol-file 'car))"),
  ).toBe('(t nil "/lib/shapes.el" nil)');
  expect(messages).toEqual([]);
});

test("load says what it loads, and binds the variables that tell a file so", () => {
  const { run, messages } = start();
  expect(run('(list (load "silent") seen load-file-name)')).toBe('(t ("/lib/silent.el" t nil) nil)');
  expect(messages).toEqual(["Loading /lib/silent.el (source)..."]);
  expect(run('(list (load-library "bare") (load-file "/lib/shapes.el") (mapcar #\'car load-history))')).toBe(
    '(t t ("/lib/shapes.el" "/lib/bare" "/lib/silent.el"))',
  );
  expect(run('(list (locate-library "shapes") (locate-library "shapes" t) (get-load-suffixes))')).toBe(
    '("/lib/shapes.el" nil (".el" ".el.gz"))',
  );
});

test.each([
  ["(require 'bare)", '(file-missing "Cannot open load file" "No such file or directory" "bare")'],
  ['(list (require \'none nil t) (load "none" t))', "(nil nil)"],
  ["(require 'silent)", '(error "Loading file /lib/silent.el failed to provide feature ‘silent’")'],
  ["(require 'loop)", '(error "Recursive ‘require’ for feature ‘loop’")'],
  ["(list (featurep 'seq) (require 'seq) (featurep 'seq) (require 'lisp-mode))", "(nil seq t lisp-mode)"],
  [
    "(autoload 'area \"shapes\") (list (autoloadp (symbol-function 'area)) loads (car (area)) loads)",
    "(t 0 t 1)",
  ],
  [
    "(autoload 'area \"shapes\") (car-safe (autoload-do-load (symbol-function 'area) 'area 'macro))",
    "autoload",
  ],
  ["(autoload 'area \"shapes\") (func-arity 'area)", "(0 . 0)"],
  ["(with-eval-after-load 'shapes (push loads seen)) (require 'shapes) (load \"shapes\") seen", "(2 1)"],
  ["(eval-after-load \"shapes\" '(push loads seen)) (require 'shapes) seen", "(1)"],
  ["(require 'shapes) (eval-after-load 'shapes (lambda () 'now))", "now"],
  ["(with-eval-after-load 'made (setq seen 1)) (provide 'made) seen", "1"],
])("%s gives %s", (code, printed) => {
  expect(start().run(code)).toBe(printed);
});

test("a built-in library's source is evaluated once, when it is first needed", () => {
  const library = {
    feature: "extra",
    source: () => "(setq loads (1+ loads)) (defun extra () 'here)",
    functions: ["extra"],
  };
  const { run } = start([definePlugin({ name: "extra", contributions: [builtInLibraries.of(library)] })]);
  expect(run('(list loads (extra) (require \'extra) (load "extra") loads)')).toBe("(0 here extra t 1)");
});

test("a built-in library's names are there before any is used", () => {
  const lisp = createInterpreter({ dialect: gnu });
  const run = (text) => lisp.print(lisp.evaluate(text));
  expect(run('(car (symbol-function (intern-soft "define-minor-mode")))')).toBe("autoload");
  expect(run('(all-completions "sort-li" obarray)')).toBe('("sort-lines")');
});
