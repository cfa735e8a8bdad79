import { createInterpreter } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { json } from "@xelisp/plugin-json";
import { readAll } from "@xelisp/reader";
import loops from "./loops.el?raw";
import { work } from "./work.js";

const SIZE = 1000;
const SETUP = `
(defun lines () (apply 'concat "(😀)\\n" (make-list n "(a \\"b\\")\\n")))
(defun numbers (from) (loop for i from from repeat n collect i))
(insert (lines))
(goto-char (point-min))`;

/** For each form of `loops.el` and of `more`, how many times more work it takes when N is four times as large. */
export function growthOfLoops(more: string): [form: string, growth: number][] {
  return Array.from(readAll(loops + more), (form) => {
    const runs = [1, SIZE, 4 * SIZE].map((size) => {
      const lisp = createInterpreter({ plugins: [buffers, json], compile: "never" });
      lisp.set("n", size);
      lisp.evaluate(SETUP);
      work.done = 0;
      lisp.evaluate(form);
      return work.done;
    });
    return [createInterpreter().print(form), (runs[2] - runs[0]) / (runs[1] - runs[0])];
  });
}
