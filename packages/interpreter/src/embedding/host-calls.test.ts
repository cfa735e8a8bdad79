import { describe, expect, test } from "vitest";
import { createInterpreter, LimitError } from "../index.js";

describe.each(["never", "hot", "always"])("compiling %s", (compile) => {
  const SPIN = "(defun spin (n)\n  (while (> n 0) (setq n (1- n))))";

  test("a call's limits hold for code that was compiled without any, and for that call alone", () => {
    const lisp = createInterpreter({ compile });
    lisp.evaluate(`${SPIN} (dotimes (i 200) (spin 200))`);
    expect(() => lisp.call("spin", [5000], { limits: { steps: 1000 } })).toThrow(LimitError);
    expect(lisp.call("spin", [5000])).toBe(null);
    lisp.evaluate("(defun down (n) (if (> n 0) (1+ (down (1- n))) 0))");
    expect(() => lisp.call("down", [50], { limits: { depth: 20 } })).toThrow("nest too deeply");
    expect(lisp.call("down", [50])).toBe(50);
  });

  test("a call's limits take the place of the interpreter's", () => {
    const lisp = createInterpreter({ compile, limits: { steps: 1000 } });
    expect(lisp.evaluate(`${SPIN} (spin 5000)`, { limits: { steps: 9000 } })).toBe(null);
    expect(() => lisp.evaluate("(spin 5000)")).toThrow(LimitError);
  });

  test("a call inside another cannot lift that one's limits", () => {
    const lisp = createInterpreter({ compile, limits: { steps: 3000 } });
    lisp.defineFunction("inner", () => lisp.evaluate("(while t)", { limits: { steps: 1e9 } }));
    expect(() => lisp.evaluate("(inner)")).toThrow("3000 steps");
  });

  test("a call tells what it used, even if it fails", () => {
    const lisp = createInterpreter({ compile });
    const used = [];
    const onUsage = (usage) => used.push(usage);
    lisp.evaluate(`${SPIN} (spin 5000) (make-list 1000 0)`, { onUsage });
    expect(() => lisp.evaluate("(spin 700) (car 1)", { onUsage })).toThrow("listp");
    expect(used.map(({ steps }) => Math.floor(steps / 100))).toEqual([
      expect.toSatisfy((n) => n >= 50 && n < 65),
      7,
    ]);
    expect(used[0].bytes).toBeGreaterThan(16_000);
  });

  test("a limit says where it was reached", () => {
    const lisp = createInterpreter({ compile });
    lisp.evaluate(SPIN, { file: "spin.el" });
    expect(() => lisp.evaluate("(spin 1e9)", { limits: { steps: 9000 } })).toThrow(
      expect.objectContaining({
        place: expect.objectContaining({ file: "spin.el", line: 2 }),
        backtrace: [expect.objectContaining({ name: "spin" }), expect.objectContaining({ name: undefined })],
      }),
    );
  });
});

test("a file's bytes in Latin-1 are evaluated, with a notice", () => {
  const notices = [];
  const lisp = createInterpreter({ message: (text) => notices.push(text) });
  expect(lisp.evaluate(Uint8Array.of(0x22, 0xe9, 0x22), { file: "a.el", convert: true })).toBe("é");
  expect(notices).toEqual([expect.stringContaining("a.el")]);
});
