import type { Kind } from "./expressions.js";

/** Records, and what only looks like one, for code that has seen only a `base`. */
const RECORDS = [
  "(make-derived :a 4 :b 5)",
  "(record 'base)",
  "(record 'base 6 7 8)",
  "(vector 'base 1 2)",
  "(make-char-table 'base 3)",
  "spot",
  "text",
  "nil",
];

/** What only the gnu dialect has. */
export const GNU: readonly Kind[] = [
  ({ choices, e, late }) =>
    `(base-b (if ${late()} ${choices.pick(RECORDS)} (make-base :a ${e()} :b ${e()})))`,
  ({ choices, e, late }) =>
    `(let ((r (if ${late()} ${choices.pick(RECORDS)} (make-base :a 1)))) (incf (base-a r) ${e()}) (aref r (1+ (% i 2))))`,
  ({ e, variable }) =>
    `(pcase (list ${e()} i) (\`(0 ,${variable()}) ${e()}) (\`(,(pred floatp) ,_) ${e()}) (_ ${e()}))`,
  ({ e, variable }) => `(cl-flet ((local (${variable()}) ${e()})) (+ (local ${e()}) (local 1)))`,
  ({ e }) => `(cl-loop for n below 2 sum ${e()})`,
  ({ e, variable }) => `(car (seq-map (lambda (${variable()}) ${e()}) (vector ${e()})))`,
  ({ e }) => `(weigh ${e()})`,
  ({ e, late }) => `(progn (when ${late()} (cl-defmethod weigh ((thing float)) (peek))) (weigh ${e()}))`,
  ({ choices, e, late }) =>
    `(progn (when ${late()} (advice-add '${choices.word("f3 peek abs")} :around #'doubling)) ${e()})`,
  ({ e, late, variable }) =>
    `(progn (when ${late()} (add-variable-watcher '${variable()} #'watcher)) ${e()})`,
  ({ e, late }) =>
    `(with-current-buffer other (when ${late()} (add-hook 'after-change-functions #'on-change)) (insert "a") ${e()})`,
  ({ e, late }) => `(if ${late()} (let ((debugger #'on-change) (debug-on-error t)) ${e()}) ${e()})`,
];
