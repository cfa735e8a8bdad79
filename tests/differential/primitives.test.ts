import { commonLisp } from "@xelisp/dialect-cl";
import { gnu } from "@xelisp/dialect-gnu";
import { createInterpreter, xemacs } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { describe, expect, test } from "vitest";

// Whatever the compiler does in line must be what the builtin that claims it does, for operands of every type.

/** In-line code differs for these where they are written out. */
const CONSTANTS = ["0", "1", "-1", "4", "-31", "2147483648", "9007199254740991", "0.5", "nil"];
const OPERANDS = [
  ...CONSTANTS,
  ..."2 30 31 -30 -7 2147483647 -2147483648 4294967295 -9007199254740991 9007199254740992".split(" "),
  ..."0.0 -0.0 -2.5 1.0 t 'a".split(" "),
  "(list 1 (list 2) 3)",
  "(cons 1 2)",
  "(vector 1 2)",
  "(vector)",
  "(make-point :x 1)",
  "(make-row :x 1)",
];
const TEXT = [
  '(copy-sequence "aé😀")',
  "1.0e308",
  "(* 1.0e308 10)",
  "(- (* 1.0e308 10) (* 1.0e308 10))",
  "(point-marker)",
];

const DIALECTS = [
  {
    dialect: xemacs,
    plugins: [buffers],
    prefix: "",
    own: ["?\\C-a", "?a", "1/2", "(bit-vector 1 0)", ...TEXT],
  },
  {
    dialect: gnu,
    plugins: [],
    prefix: "cl-",
    own: [
      "(record 'point)",
      "(make-bool-vector 2 t)",
      "(make-char-table 'a)",
      "(unibyte-string 200 1)",
      ...TEXT,
    ],
  },
  {
    dialect: commonLisp,
    plugins: [],
    prefix: "",
    own: ["#\\a", "(code-char 1)", "1/2", "1d308", '(copy-seq "aé😀")', "(make-array 2 :fill-pointer 1)"],
  },
];

/** Three are forms of their own in the tree, and one rule makes all the long paths such as `cadddr`. */
const LEFT_OUT = /^(funcall|apply|throw|c[ad]{4,}r)$/;

describe.each(DIALECTS)("$dialect.name", ({ dialect, plugins, prefix, own }) => {
  const operands = [...OPERANDS, ...own];
  const [tree, compiled] = ["never", "always"].map((compile) => {
    const lisp = createInterpreter({ dialect, plugins, compile });
    if (dialect === gnu) lisp.evaluate("(require 'cl-lib)");
    lisp.evaluate(`(${prefix}defstruct point x y) (${prefix}defstruct (row (:type vector)) x y)
      (defun operands () (list ${operands.join(" ")}))`);
    return lisp;
  });

  /** What `call` makes of each operand as A, and each of `seconds` as B. They are printed too, since it may change them. */
  function resultsOf(lisp, call, seconds) {
    const attempt =
      dialect === commonLisp
        ? `handler-case ${call} (error (e) (type-of e))`
        : `condition-case e ${call} (error e)`;
    lisp.evaluate(`(defun attempt (a b) (let ((result (${attempt}))) (list a b result (eq result a))))`);
    const results = `(mapcar (lambda (b) (mapcar (lambda (a) (attempt a b)) (operands))) ${seconds})`;
    return lisp.print(lisp.evaluate(results)).split(") (");
  }

  const primitives = tree.lisp.obarray.symbols().flatMap((name) => {
    const { definition, minArgs, maxArgs } = tree.lisp.cell(name).definition ?? {};
    const isInLine = definition?.primitive !== undefined && !LEFT_OUT.test(definition.primitive);
    return isInLine ? [[tree.print(name), minArgs, maxArgs]] : [];
  });

  test("has primitives", () => expect(primitives.length).toBeGreaterThan(50));

  test.each(primitives)("%s", (name, minArgs, maxArgs) => {
    const uses = [
      { args: ["a"] },
      { args: ["a", "b"], seconds: "(operands)" },
      { args: ["a", "b", "2"], seconds: "'(0 1 -1 2 0.5 9007199254740991 nil)" },
      { args: ["(logand 255 a)", "(- (logand 63 b) 32)"], seconds: "'(0 1 2 31 32 62 63)" },
      ...[...CONSTANTS, own[0]].flatMap((one) => [[one], ["a", one], [one, "a"]].map((args) => ({ args }))),
    ];
    for (const { args, seconds = "'(0)" } of uses) {
      if (args.length < minArgs || args.length > maxArgs) continue;
      const call = `(${name} ${args.join(" ")})`;
      expect(resultsOf(compiled, call, seconds), call).toEqual(resultsOf(tree, call, seconds));
    }
  });
});
