import { list, listToArray, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defroutine, defvar, type Lisp, reference, step } from "@xelisp/interpreter";

const ORDINALS = ["last", "last but one", "last but two"];

function history(mark: string, what: string): Definition[] {
  return ORDINALS.map((which, index) =>
    defvar(mark.repeat(index + 1), null, `In the REPL, ${what} of the ${which} input.`),
  );
}

function remember(lisp: Lisp, mark: string, value: Value): void {
  const [last, second, third] = [1, 2, 3].map((count) => lisp.cell(symbol(mark.repeat(count))));
  third.set(second.peek());
  second.set(last.peek());
  last.set(value);
}

export const repl: readonly Definition[] = [
  ...history("*", "the value"),
  ...history("/", "the list of the values"),
  defroutine(
    "cl--evaluate-text",
    [arg.lisp, arg.text("TEXT"), arg.text("FILE")],
    "Evaluate the forms of TEXT, and return all the values of the last.",
    // biome-ignore lint/correctness/useYield: its one step is its last, so that the values are its own.
    function* (_lisp, text, file) {
      return step.evaluateSource(text, file);
    },
  ),
  defroutine(
    "repl--evaluate",
    [arg.lisp, arg.string("TEXT"), arg.string("FILE")],
    "Evaluate what was typed at a REPL, and return the list of the values to show. Set `*', `/' and their kin.",
    function* (lisp, text, file) {
      const call = list(reference("cl--evaluate-text"), text, file);
      const values = yield step.evaluate(list(reference("multiple-value-list"), call));
      remember(lisp, "*", listToArray(values)[0] ?? null);
      remember(lisp, "/", values);
      return values;
    },
  ),
];
