import { car, cdr, compareNumbers } from "@xelisp/data";
import { concatenate, merge, nreverse, reverse, sort } from "@xelisp/sequences";
import { arg, type Definition, defalias, defpredicate, defun } from "../../plugin/index.js";
import { key, kind, makers, optionsFor, sequence } from "../arguments.js";
import { toOperand } from "../numbers/operands.js";

const items = sequence("SEQUENCE");
const order = [arg.test("PREDICATE"), arg.keywords(key), makers] as const;
const pair = [arg.any("A"), arg.any("B")] as const;

export const ordering: readonly Definition[] = [
  defun(
    "sort*",
    [items, ...order],
    "Sort SEQUENCE in place, stably, and return it. PREDICATE tells whether one KEY must come before another.\nA list has its conses relinked, each with its own car, so use the result.",
    (source, less, options, make) => sort(source, optionsFor(source, { key: options.key, less }, make)),
  ),
  defalias("sort", "sort*"),
  defalias("stable-sort", "sort*"),
  defun(
    "merge",
    [kind("TYPE"), sequence("SEQUENCE1"), sequence("SEQUENCE2"), ...order],
    "Return a sorted sequence of TYPE with the items of two that are sorted already. See `sort*'.",
    (type, first, second, less, options, make) => {
      const [ours, theirs] = [first, second].map((each) => concatenate("vector", [each], make));
      return concatenate(type, [merge(ours, theirs, { key: options.key, less })], make);
    },
  ),
  defun("reverse", [items], "Return a new sequence of the items of SEQUENCE, last first.", (source) =>
    reverse(source),
  ),
  defun(
    "nreverse",
    [items],
    "Reverse SEQUENCE in place. A list has its conses relinked, so use the result.",
    (source) => nreverse(source),
  ),
  defpredicate(
    "car-less-than-car",
    pair,
    "Return t if the car of A is less than that of B.",
    (a, b) => compareNumbers(toOperand(car(a)), toOperand(car(b))) < 0,
  ),
  defpredicate(
    "cdr-less-than-cdr",
    pair,
    "Return t if the cdr of A is less than that of B.",
    (a, b) => compareNumbers(toOperand(cdr(a)), toOperand(cdr(b))) < 0,
  ),
];
