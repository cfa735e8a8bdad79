import { isKeyword } from "@xelisp/data";
import { commonLisp } from "@xelisp/dialect-cl";
import { createInterpreter, definePlugin, defun, defvar, xemacs } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { json } from "@xelisp/plugin-json";
import { node } from "@xelisp/plugin-node";
import { describe, expect, test } from "vitest";
import { readText } from "../../scripts/workspace.mjs";

const usual = [buffers, node, json];

describe.each([xemacs, commonLisp])("the names of the first release of $name", (dialect) => {
  const released = new Set(readText(`tests/packaging/released/${dialect.name}.txt`).match(/\S+/g));
  const { lisp } = createInterpreter({ dialect, plugins: usual });
  const symbols = lisp.obarray
    .symbols()
    .filter((each) => each && !isKeyword(each) && !each.name.includes("--"));
  const namesWith = (has) => symbols.filter((each) => has(lisp.cell(each))).map(({ name }) => name);
  const functions = namesWith((cell) => cell.definition !== undefined);
  const variables = namesWith((cell) => cell.peek() !== undefined);

  test("are all still there", () => {
    const present = new Set([...functions, ...variables].map((name) => name.toLowerCase()));
    // A Common Lisp program's own variable of this name must be lexical.
    const freed = dialect === commonLisp ? ["buffer-file-name"] : [];
    expect([...released].filter((name) => name !== "nil" && !present.has(name))).toEqual(freed);
  });

  test.each([0, usual.length])(
    "are the only ones that a plugin in place %i must list to take over",
    (place) => {
      const isNew = (name) => !released.has(name.toLowerCase());
      const definitions = [
        ...functions.filter(isNew).map((name) => defun(name, [], "", () => 7)),
        ...variables.filter(isNew).map((name) => defvar(name, null, "")),
      ];
      const plugins = usual.toSpliced(place, 0, definePlugin({ name: "older", definitions }));
      expect(createInterpreter({ dialect, plugins }).evaluate("(+ (md5) (how-many))")).toBe(14);
    },
  );
});
