import type { Choices } from "./choices.js";

/** What a kind of expression is made from. */
export interface Parts {
  readonly choices: Choices;
  /** A smaller expression, inside these blocks if they are given. */
  e(blocks?: readonly string[]): string;
  test(): string;
  variable(): string;
  /** A function that may be called here without recursion. */
  callee(): string;
  /** A test that first holds late in the run, when the code around it has been compiled. */
  late(): string;
  readonly blocks: readonly string[];
}

export type Kind = (parts: Parts) => string;

const BIG = "18014398509481985";
/** A value of each type, for code that has seen only one. */
const OTHERS = "nil i 'a 0.5 text row pair spot other (vector) (bit-vector)";

/** These leave dynamic variables free to be hidden. */
export const TAME: readonly Kind[] = [
  ({ choices, e }) => `(${choices.word("+ - * + - / % mod min max logand logxor logior")} ${e()} ${e()})`,
  ({ choices, e }) => `(${choices.word("+ - *")} ${e()} ${e()} ${e()})`,
  ({ choices, e }) => `(${choices.word("1+ 1- abs - float floor")} ${e()})`,
  ({ choices, e }) => `(ash ${e()} ${choices.word("3 -2 40")})`,
  ({ choices, e }) =>
    `(${choices.word("+ - * logior logxor logand")} (ash (logand ${e()} ${choices.word("255 65535 4294967295")}) ${choices.word("0 9 -3 28")}) (logand ${choices.word("7 2147483647")} ${e()}))`,
  ({ e, test }) => `(if ${test()} ${e()} ${e()})`,
  ({ e, test }) => `(cond (${test()} ${e()}) (${test()}) (t ${e()}))`,
  ({ e, test }) => `(or (and ${test()} ${e()}) ${e()})`,
  ({ e, variable }) => `(setq ${variable()} ${e()})`,
  ({ choices, e }) => `(${choices.word("progn prog1")} ${e()} ${e()})`,
  ({ choices, e, variable }) =>
    `(${choices.word("let let* lexical-let")} ((${variable()} ${e()}) (${variable()} ${e()})) ${e()} ${e()})`,
  ({ e }) => `(progn (push ${e()} log) ${e()})`,
  ({ e, callee }) => `(${callee()} ${e()} ${e()})`,
  ({ e, callee }) => `(${callee()} ${e()} ${e()})`,
  ({ e, blocks }) => `(dotimes (n 2 ${e()}) ${e([...blocks, "nil"])})`,
  ({ choices, e }) => `(catch '${choices.word("p q")} ${e()} ${e()})`,
  ({ choices, e, test }) => `(if ${test()} (throw '${choices.word("p q")} ${e()}) ${e()})`,
  ({ e, blocks }) => `(block b ${e([...blocks, "b"])} ${e([...blocks, "b"])})`,
  ({ choices, e, test, blocks }) =>
    blocks.length > 0 ? `(if ${test()} (return-from ${choices.pick(blocks)} ${e()}) ${e()})` : e(),
  ({ e }) => `(unwind-protect ${e()} (push ${e()} log))`,
  ({ choices, e }) =>
    `(condition-case e ${e()} (${choices.word("arith-error error")} (push (car e) log) ${e()}))`,
  ({ e, variable }) => `(condition-case ${variable()} ${e()} (error 5) (:success ${e()}))`,
  ({ choices, e }) => `(${choices.pick(["car", "cadr", "nth 1", "length"])} (list ${e()} ${e()}))`,
  ({ e }) => `(aref (vector ${e()} ${e()}) (% i 3))`,
  ({ e, variable }) => `(car (mapcar (lambda (${variable()}) ${e()}) (list ${e()} ${e()})))`,
  ({ e, variable }) => `(funcall (lambda (${variable()} &optional ${variable()}) ${e()}) ${e()})`,
  ({ e, variable }) => `(labels ((local (${variable()}) ${e()})) (local ${e()}))`,
  ({ e, test }) => `(multiple-value-bind (x y) (if ${test()} (values ${e()} ${e()}) ${e()}) (or y ${e()}))`,
  ({ e }) => `(count ${e()} (list ${e()} 1) :key (lambda (n) (let ((barred t)) ${e()})) :test #'eql)`,
  // Floats keep their identity, whether or not they have a box yet.
  ({ e, late, variable }) =>
    `(let* ((a (* 0.5 ${e()})) (b a)) (if ${late()} (twice (if (eq a b) 1 0)) (setq ${variable()} b)))`,
  // Strings, structures and mutation.
  ({ choices, e }) => `(${choices.word("+ - max")} (aref text (% i 4)) ${e()})`,
  ({ e }) => `(progn (aset text (% i 3) (+ ?a (% i 7))) (+ (length (format "%s%s" text ${e()})) ${e()}))`,
  ({ choices, e }) =>
    `(${choices.word("setf incf")} (${choices.pick(["car pair", "cdr pair", "point-x spot", "aref row 1"])}) ${e()})`,
  ({ choices, e }) => `(+ (${choices.pick(["car pair", "point-x spot", "aref row 1"])}) ${e()})`,
  ({ e }) => `(point-y (if (> i 200) ${e()} (make-point :x ${e()} :y ${e()})))`,
  // Closures that outlive their variables' scope.
  ({ e, variable }) => `(progn (setq kept (lambda (n) (setq ${variable()} ${e()}) ${e()})) ${e()})`,
  // A declaration that holds for the rest of a body.
  ({ e, test, variable }) =>
    `(let ((n 0)) (when ${test()} (defvar z) (let ((z ${e()})) (peek))) (let ((${variable()} n)) (peek)))`,
  ({ e }) => `(let ((n 0)) (defvar y) (let ((y ${e()})) (+ (peek) ${e()})))`,
  // So many clauses make a `switch`, and the code around them large.
  ({ choices, e }) => {
    const clauses = Array.from(
      { length: choices.pick([0, 0, 26, 70]) },
      (_, key) => `(${key} ${key % 9 === 0 ? e() : `(twice ${key})`})`,
    );
    return `(case (if (> i 120) (% i 80) (% i 3)) ${clauses.join(" ")} (t ${e()}))`;
  },
  ({ choices, e }) => `(${choices.word("/ % mod lsh ash")} ${e()} ${choices.word("1 4 16 -3 -30 7")})`,
  ({ choices, e }) =>
    `(${choices.word("/ % mod")} (* ${e()} 1073741825) ${choices.word("2 65536 1073741824")})`,
  ({ choices, e }) => `(or (${choices.word("cadddr caadr third fifth")} (list ${e()} (list ${e()}) 3 4)) 0)`,
  ({ choices, e }) =>
    `(${choices.word("apply funcall")} (lambda (n &optional m &rest more) (length more)) ${choices.pick(["", "1", "1 2 3"])} (make-list (% i 4) ${e()}))`,
  ({ choices, e, test }) =>
    `(if ${test()} (${choices.pick(["signal 'arith-error", 'error "%s"', "error 'arith-error", "signal i"])} ${e()}) ${e()})`,
  ({ choices, e, variable }) =>
    `(length (assoc ${e()} (list pair '(1) '(2)) ${choices.pick(["", "nil", `(lambda (n m) (setq ${variable()} 1) (eql n m))`])}))`,
  // Each of these loses a bet in mid-run.
  ({ choices, e, late }) =>
    `(${choices.word("/ % * lsh < >")} (if ${late()} ${choices.word(`-77 ?a 0.5 nil ${BIG}`)} i) (if ${late()} ${choices.word(`-2 ${BIG}`)} (% ${e()} 9)))`,
  ({ choices, late }) =>
    `(aref (if ${late()} ${choices.word(OTHERS)} row) (if ${late()} ${choices.word("?\\C-a -1 99 1.0 nil")} 1))`,
  ({ choices, e, late }) =>
    `(aset (if ${late()} ${choices.word(OTHERS)} row) (if ${late()} ${choices.word("?\\C-a -1 99 nil")} 1) ${e()})`,
  ({ choices, late }) =>
    `(if (${choices.word("consp atom listp car-safe cdr-safe cddr point-x")} (if ${late()} ${choices.word(OTHERS)} ${choices.word("pair spot")})) 1 2)`,
  ({ choices, e, late }) =>
    `(${choices.word("setcar setcdr")} (if ${late()} ${choices.word(OTHERS)} pair) ${e()})`,
  ({ choices, e, late }) => `(if ${late()} (${choices.word("twice reads-x sets-y")} ${e()}) ${e()})`,
  ({ e, late, variable }) => `(if ${late()} (symbol-value '${variable()}) ${e()})`,
  ({ e, late, callee }) => `(if ${late()} (${callee()} ${e()} ${e()}) ${e()})`,
  ({ choices, e }) => `(${choices.word("funcall funcall apply")} operator ${e()} ${e()})`,
  ({ e, late }) => `(funcall (if ${late()} #'snoop #'max) ${e()} ${e()})`,
  ({ choices, e, late }) =>
    `(${choices.word("+ * < =")} ${e()} (if ${late()} ${choices.word("0.5 ?a 9007199254740991")} 2))`,
];

/** These run code that the compiler cannot see, or change what it has seen. */
export const WILD: readonly Kind[] = [
  ({ e }) => `(twice ${e()})`,
  ({ variable }) => `(eval '${variable()})`,
  ({ e, variable }) => `(set '${variable()} ${e()})`,
  ({ e, callee }) => `(apply (car (list #'${callee()})) ${e()} (list ${e()}))`,
  ({ choices, e, variable }) => `(flet ((${choices.word("abs 1- float")} (n) ${variable()})) ${e()})`,
  ({ e, variable }) =>
    `(progn (when (= (% i 70) 69) (fset 'f3 (lambda (x y) (list ${variable()} i) ${variable()}))) ${e()})`,
  ({ e }) => `(progn (when (= i 130) (defmacro twice (form) (list '- form))) ${e()})`,
  ({ e, variable }) =>
    `(call-with-condition-handler (lambda (e) (push ${variable()} log)) (lambda () ${e()}))`,
  ({ e, variable }) =>
    `(catch 'h (call-with-condition-handler (lambda (e) (throw 'h ${variable()})) (lambda () ${e()})))`,
  ({ e }) => `(if (and kept (not inside)) (let ((inside t)) (funcall kept ${e()})) ${e()})`,
  ({ e, variable }) => `(with-current-buffer other (set (make-local-variable '${variable()}) ${e()}) ${e()})`,
  ({ e, late, variable }) =>
    `(progn (when ${late()} (make-variable-buffer-local '${variable()})) (save-current-buffer ${e()}))`,
  ({ e }) =>
    `(progn (when (= i 120) (defmacro mapped () '(lambda (n) (list n i) i))) (car (mapcar (mapped) (list ${e()}))))`,
  // A builtin that has made a binding waits, inside a block that is then left from under another binding.
  ({ e }) =>
    `(block c (call-with-condition-handler #'ignore #'host 0) (let ((special 5)) (return-from c ${e()})))`,
  ({ e }) => `(host ${e()})`,
  ({ e }) => `(host-sum ${e()} ${e()})`,
  ({ e }) => `(car (mapcar #'host (list ${e()})))`,
  ({ e }) => `(eval (list 'host (list 'quote ${e()})))`,
];
