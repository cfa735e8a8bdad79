/** Random programs that always end, and that mix all that the compiler treats specially. */
export function randomProgram(seed) {
  let state = (seed * 7919 + 13) % 2147483647;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const pick = (choices) => choices[below(choices.length)];
  const variable = () => pick(["x", "y", "z", "x", "y", "special"]);
  // Some programs are kept free of unknown code, so that their variables go in locals.
  const wildness = pick([0, 0, 1, 4]);
  const constants = pick([
    ["0", "1", "2", "-3", "7"],
    ["0.5", "2.0", "-1.25", "3", "0"],
    [
      "0",
      "1",
      "-1",
      "0.5",
      "9007199254740991",
      "-9007199254740991",
      "4294967295",
      "2147483648",
      "?a",
      "nil",
      "1/2",
    ],
  ]);

  function expression(depth, level, blocks) {
    if (depth === 0) return below(3) === 0 ? pick(constants) : variable();
    const e = (inner = blocks) => expression(below(depth), level, inner);
    const test = () =>
      pick([
        () => `(${pick(["<", "=", ">=", "/=", "eql", "eq", "equal"])} ${e()} ${e()})`,
        () => `(not ${test()})`,
        () => `(${pick(["and", "or"])} ${test()} ${e()})`,
        () => `(${pick(["zerop", "integerp", "consp"])} ${e()})`,
        () => `(< ${e()} i)`,
      ])();
    const callee = () => (level < 3 ? `f${level + 1 + below(3 - level)}` : "max");
    const tame = [
      () =>
        `(${pick(["+", "-", "*", "+", "-", "/", "%", "mod", "min", "max", "logand", "logxor"])} ${e()} ${e()})`,
      () => `(${pick(["+", "-", "*"])} ${e()} ${e()} ${e()})`,
      () => `(${pick(["1+", "1-", "abs", "-", "float", "floor"])} ${e()})`,
      () => `(ash ${e()} ${pick(["3", "-2", "40"])})`,
      () => `(if ${test()} ${e()} ${e()})`,
      () => `(or (and ${test()} ${e()}) ${e()})`,
      () => `(setq ${variable()} ${e()})`,
      () => `(${pick(["progn", "prog1"])} ${e()} ${e()})`,
      () =>
        `(${pick(["let", "let*", "lexical-let"])} ((${variable()} ${e()}) (${variable()} ${e()})) ${e()} ${e()})`,
      () => `(progn (push ${e()} log) ${e()})`,
      () => `(${callee()} ${e()} ${e()})`,
      () => `(dotimes (n 2 ${e()}) ${e([...blocks, "nil"])})`,
      () => `(catch '${pick(["p", "q"])} ${e()} ${e()})`,
      () => `(if ${test()} (throw '${pick(["p", "q"])} ${e()}) ${e()})`,
      () => `(block b ${e([...blocks, "b"])} ${e([...blocks, "b"])})`,
      () => (blocks.length > 0 ? `(if ${test()} (return-from ${pick(blocks)} ${e()}) ${e()})` : e()),
      () => `(unwind-protect ${e()} (push ${e()} log))`,
      () => `(condition-case e ${e()} (${pick(["arith-error", "error"])} (push (car e) log) ${e()}))`,
      () => `(${pick(["car", "cadr", "nth 1", "length"])} (list ${e()} ${e()}))`,
      () => `(aref (vector ${e()} ${e()}) (% i 3))`,
      () => `(car (mapcar (lambda (${variable()}) ${e()}) (list ${e()} ${e()})))`,
      () => `(funcall (lambda (${variable()} &optional ${variable()}) ${e()}) ${e()})`,
      () => `(labels ((local (${variable()}) ${e()})) (local ${e()}))`,
      () => `(multiple-value-bind (x y) (if ${test()} (values ${e()} ${e()}) ${e()}) (or y ${e()}))`,
      () => `(count ${e()} (list ${e()} 1) :key (lambda (n) ${e()}) :test #'eql)`,
    ];
    const wild = [
      () => `(twice ${e()})`,
      () => `(eval '${variable()})`,
      () => `(set '${variable()} ${e()})`,
      () => `(apply (car (list #'${callee()})) ${e()} (list ${e()}))`,
      () => `(flet ((${pick(["abs", "1-", "float"])} (n) ${variable()})) ${e()})`,
      () => `(progn (when (= (% i 70) 69) (fset 'f3 (lambda (x y) ${expression(1, 3, [])}))) ${e()})`,
      () => `(progn (when (= i 130) (defmacro twice (form) (list '- form))) ${e()})`,
      () => `(call-with-condition-handler (lambda (e) (push ${variable()} log)) (lambda () ${e()}))`,
    ];
    return pick(below(20) < wildness ? wild : tame)();
  }

  const parameters = () => pick(["(x y)", "(y z)", "(z &optional x)", "(x &rest more)", "(special x)"]);
  const definition = (level) => `(defun f${level} ${parameters()} ${expression(4, level, [])})`;
  return `;; -*- lexical-binding: ${pick(["t", "nil", "nil"])} -*-
(defvar special 1) (defvar log nil) (defvar i 0)
(setq x 1 y 2 z 3)
(defmacro twice (form) (list '* 2 form))
${[0, 1, 2, 3].map(definition).join("\n")}
(while (< i 240)
  (when (= i 170) ${definition(1 + below(3))})
  (let ((x (% i 5)) (y ${pick(constants)}) (z (- i 100)) (special 2))
    (push (condition-case e (catch 'p ${expression(3, -1, [])} (f0 x y)) (error e)) log)
    (push (list x y z special) log))
  (setq i (1+ i) x 1 y 2 z 3))
(let ((x 0) (y ${pick(constants)}) (z 0) (turn 0))
  (ignore-errors (catch 'p (catch 'q (while (< (incf turn) 60) (setq z (1+ z) x z) (when (> turn 50) (f0 x y))))))
  (list x y z log))`;
}
