import { createInterpreter, streams } from "@xelisp/interpreter";
import { expect, test } from "vitest";
import { Exit, node } from "./index.js";

test("kill-emacs runs its hook once, and passes every handler on its way to the host", () => {
  const lisp = createInterpreter({ plugins: [node] });
  lisp.evaluate("(setq runs 0 kill-emacs-hook (list (lambda () (incf runs) (kill-emacs 259))))");
  expect(() => lisp.evaluate("(ignore-errors (kill-emacs))")).toThrow(
    expect.objectContaining({ constructor: Exit, status: 3 }),
  );
  expect(lisp.evaluate("runs")).toBe(1);
});

test("read-string prompts, and gives each line of standard input until there is none", () => {
  let printed = "";
  const lisp = createInterpreter({ plugins: [node], output: (text) => (printed += text) });
  const pieces = ["one\r\nt", "wo"];
  lisp.lisp.state(streams).standardInput = {
    take: () => pieces.shift(),
    giveBack: (text) => pieces.unshift(text),
  };
  expect(lisp.print(lisp.evaluate('(list (read-string "1? ") (read-from-minibuffer "2? "))'))).toBe(
    '("one" "two")',
  );
  expect(printed).toBe("1? 2? ");
  expect(() => lisp.evaluate("(read-string)")).toThrow("stdin");
});
