import { LispString, symbol } from "@xelisp/data";
import { describe, expect, test } from "vitest";
import {
  createInterpreter,
  definePlugin,
  editors,
  matching,
  printStyles,
  standardInputs,
  streamResolvers,
  streams,
  structureRepresentations,
  structures,
} from "../index.js";

function input(text) {
  const pieces = [text];
  return { take: () => pieces.pop() };
}

const resolver = (designator) => (designator === symbol("pipe") ? input("(1 2)") : undefined);
const editor = {
  buffer: () => ({ markerAt: (position) => new LispString(`at ${position}`) }),
  locate: () => undefined,
};
const tagged = {
  wrapper: () => (fields) => [symbol("boxed"), fields],
  unwrap: (value) => value[1],
};

const declared = {
  contributions: [
    standardInputs.of(() => input("earlier")),
    standardInputs.of(() => input("typed")),
    streamResolvers.of(resolver),
    streamResolvers.of(() => undefined),
    editors.of(() => editor),
    structureRepresentations.of(() => tagged),
  ],
};

const assigned = {
  setup(lisp) {
    lisp.state(streams).standardInput = input("typed");
    lisp.state(streams).resolvers.push(resolver);
    lisp.state(matching).editor = editor;
    lisp.state(structures).representation = tagged;
  },
};

describe.each([
  ["contributions", declared],
  ["assignments in setup", assigned],
  [
    "assignments over contributions",
    { ...assigned, contributions: [standardInputs.of(() => input("lost"))] },
  ],
])("a plugin's %s", (_, parts) => {
  const start = () => createInterpreter({ plugins: [definePlugin({ name: "mine", ...parts })] });

  test("give streams", () => {
    const lisp = start();
    expect(lisp.print(lisp.evaluate("(list (read t) (read 'pipe))"))).toBe("(typed (1 2))");
  });

  test("give the editor", () => {
    expect(String(start().lisp.state(matching).editable().markerAt(3))).toBe("at 3");
  });

  test("give the representation of structures", () => {
    const lisp = start();
    const made = lisp.evaluate("(defstruct p x) (list (aref (make-p) 0) (p-x (make-p :x 4)))");
    expect(lisp.print(made)).toBe("(boxed 4)");
  });
});

test("a print style has the last word", () => {
  const contributions = [printStyles.of({ options: () => () => ({ length: 1 }) })];
  const lisp = createInterpreter({ plugins: [definePlugin({ name: "brief", contributions })] });
  expect(lisp.print(lisp.evaluate("'(a b)"))).toBe("(a ...)");
  expect(() => lisp.evaluate("(car 1)")).toThrow("Wrong type argument");
});
