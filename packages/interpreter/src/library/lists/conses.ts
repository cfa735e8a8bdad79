import { Cons, car, cdr, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defun } from "../../plugin/index.js";

const list = [arg.any("LIST")] as const;
const x = [arg.any("X")] as const;

/** The function whose name has `path`, a series of `a` and `d`, between a `c` and an `r`. */
function composition(path: string): Definition {
  const parts = Array.from(path, (letter) => (letter === "a" ? "the car of " : "the cdr of "));
  return defun(
    `c${path}r`,
    x,
    `Return ${parts.join("")}X.`,
    (value) => {
      let part: Value = value;
      for (let step = path.length - 1; step >= 0; step--) part = path[step] === "a" ? car(part) : cdr(part);
      return part;
    },
    { primitive: `c${path}r` },
  );
}

const LONG_PATHS =
  "aaa aad ada daa dad dda ddd aaaa aaad aada aadd adaa adad adda addd daaa daad dada dadd ddaa ddad ddda dddd";

export const conses: readonly Definition[] = [
  defun(
    "cons",
    [arg.any("CAR"), arg.any("CDR")],
    "Return a new cons that holds CAR and CDR.",
    (first, rest) => new Cons(first, rest),
    { primitive: "cons" },
  ),
  defun("car", list, "Return the first item of LIST, or nil if it is empty.", car, { primitive: "car" }),
  defun("cdr", list, "Return LIST after its first item, or nil if it is empty.", cdr, { primitive: "cdr" }),
  defalias("first", "car"),
  defalias("rest", "cdr"),
  defun(
    "car-safe",
    [arg.any("OBJECT")],
    "Return the car of OBJECT if it is a cons, and nil otherwise.",
    (object) => (object instanceof Cons ? object.car : null),
    { primitive: "car-safe" },
  ),
  defun(
    "cdr-safe",
    [arg.any("OBJECT")],
    "Return the cdr of OBJECT if it is a cons, and nil otherwise.",
    (object) => (object instanceof Cons ? object.cdr : null),
    { primitive: "cdr-safe" },
  ),

  defun("caar", x, "Return the car of the car of X.", (value) => car(car(value)), { primitive: "caar" }),
  defun("cadr", x, "Return the car of the cdr of X.", (value) => car(cdr(value)), { primitive: "cadr" }),
  defun("cdar", x, "Return the cdr of the car of X.", (value) => cdr(car(value)), { primitive: "cdar" }),
  defun("cddr", x, "Return the cdr of the cdr of X.", (value) => cdr(cdr(value)), { primitive: "cddr" }),
  defun("caddr", x, "Return the car of the cdr of the cdr of X.", (value) => car(cdr(cdr(value))), {
    primitive: "caddr",
  }),
  ...LONG_PATHS.split(" ").map(composition),

  defun(
    "setcar",
    [arg.cons("CONS-CELL"), arg.any("NEWCAR")],
    "Store NEWCAR in the car of CONS-CELL, and return NEWCAR.",
    (cell, value) => {
      cell.car = value;
      return value;
    },
    { primitive: "setcar" },
  ),
  defun(
    "setcdr",
    [arg.cons("CONS-CELL"), arg.any("NEWCDR")],
    "Store NEWCDR in the cdr of CONS-CELL, and return NEWCDR.",
    (cell, value) => {
      cell.cdr = value;
      return value;
    },
    { primitive: "setcdr" },
  ),
  defalias("rplaca", "setcar"),
  defalias("rplacd", "setcdr"),
];
