import { readText } from "../../scripts/workspace.mjs";
import { Choices } from "./choices.js";
import { type Kind, type Parts, TAME, WILD } from "./expressions.js";
import { GNU } from "./gnu-expressions.js";

export type DialectName = "xemacs" | "gnu";

const PRELUDE = readText("tests/differential/prelude.el");
const PRELUDES = { xemacs: PRELUDE, gnu: readText("tests/differential/gnu.el") + PRELUDE };
const CONSTANTS = [
  "0 1 2 -3 7",
  "0 1 2 -3 7",
  "0.5 2.0 -1.25 3 0",
  "0 1 -1 0.5 9007199254740991 -9007199254740991 4294967295 2147483648 ?a nil 1/2",
];

/** A random program that always ends, and mixes all that the compiler treats specially. */
export function randomProgram(seed: number, dialect: DialectName): string {
  const choices = new Choices(seed);
  const variable = (): string => choices.word("x y z x y special");
  const late = (): string => choices.pick(["(= i 150)", "(> i 190)", "(= (% i 110) 109)"]);
  // Some programs are kept free of unknown code, so that their dynamic variables are hidden.
  const wildness = choices.pick([0, 0, 1, 4]);
  const constants = choices.pick(CONSTANTS);

  function kinds(): readonly Kind[] {
    if (dialect === "gnu" && choices.below(5) === 0) return GNU;
    return choices.below(20) < wildness ? WILD : TAME;
  }

  function expression(depth: number, level: number, blocks: readonly string[]): string {
    if (depth === 0) return choices.below(3) === 0 ? choices.word(constants) : variable();
    const e = (inner = blocks): string => expression(choices.below(depth), level, inner);
    const test = (): string =>
      choices.pick([
        () => `(${choices.word("< = >= /= eql eq equal")} ${e()} ${e()})`,
        () => `(not ${test()})`,
        () => `(${choices.word("and or")} ${test()} ${e()})`,
        () => `(${choices.word("zerop integerp consp")} ${e()})`,
        () => `(< ${e()} i)`,
      ])();
    const callee = (): string => (level < 3 ? `f${level + 1 + choices.below(3 - level)}` : "max");
    const parts: Parts = { choices, e, test, variable, callee, late, blocks };
    return choices.pick(kinds())(parts);
  }

  const parameters = (): string =>
    choices.pick(["(x y)", "(y z)", "(z &optional x)", "(x &rest more)", "(special x)"]);
  const definition = (level: number): string =>
    `(defun f${level} ${parameters()} ${expression(4, level, [])})`;
  return `;; -*- lexical-binding: ${choices.word("t nil nil")} -*-
${PRELUDES[dialect]}
${[0, 1, 2, 3].map(definition).join("\n")}
(while (< i 240)
  (when (= i 170) ${definition(1 + choices.below(3))})
  (when (= i 140) (setq operator #'${choices.word("+ snoop -")}))
  (let ((x (% i 5)) (y ${choices.word(constants)}) (z (- i 100)) (special 2))
    (push (condition-case e (catch 'p ${expression(3, -1, [])} (f0 x y)) (error (without-callee e))) log)
    (push (list x y z special) log))
  (setq i (1+ i) x 1 y 2 z 3)
  (setcar pair 1) (setcdr pair 2) (aset row 1 3) (setf (point-x spot) 4))
(let ((x 0) (y ${choices.word(constants)}) (z 0) (turn 0))
  (setq i 0)
  (ignore-errors
    (catch 'p (catch 'q (while (< (incf turn) 230) (setq z (1+ z) x z i turn) (when (> turn 80) ${expression(1, -1, [])})))))
  (list x y z log))`;
}
