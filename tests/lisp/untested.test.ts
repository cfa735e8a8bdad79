import { commonLisp } from "@xelisp/dialect-cl";
import { gnu } from "@xelisp/dialect-gnu";
import { defalias, definePlugin, defun, xemacs } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { json } from "@xelisp/plugin-json";
import { node } from "@xelisp/plugin-node";
import { describe, expect, test } from "vitest";
import { filesUnder, readText } from "../../scripts/workspace.mjs";
import { caseFiles } from "../conformance/cases.js";
import { dialectOf, scripts } from "./scripts.js";
import { findUntested } from "./untested.js";

/** A new dialect or plugin needs only a place here. */
const DIALECTS = [
  [xemacs, [buffers, node, json]],
  [commonLisp, [buffers, node, json]],
  [gnu, [node]],
];

const recorded = [
  ...new Set(filesUnder("conformance").flatMap((path) => path.split("/").slice(1, -1))),
].flatMap(caseFiles);
const files = filesUnder("packages").filter((path) => path.includes("/src/"));

/** A test in TypeScript has its Lisp in strings. */
function lispOf(path) {
  const text = readText(path);
  if (!path.endsWith(".ts")) return [text];
  const strings = text.matchAll(
    /\/\/.*|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|`((?:[^`\\]|\\.|\\\n)*)`/g,
  );
  return Array.from(strings, (match) => match.slice(1).join("").replaceAll('\\"', '"'));
}

const suites = DIALECTS.map(([dialect, plugins]) => {
  const textsOf = (paths) => paths.filter((path) => dialectOf(path) === dialect.name).flatMap(lispOf);
  return {
    dialect,
    plugins,
    sources: textsOf(
      files.filter((path) => /(?<!\.test)\.(el|lisp)$/.test(path) && !path.includes("/testing/")),
    ),
    tests: [
      ...textsOf([...scripts, ...files.filter((path) => path.endsWith(".test.ts"))]),
      ...recorded
        .filter(([path]) => path.startsWith(`conformance/${dialect.name}/`))
        .flatMap(([, cases]) => cases.map(({ form }) => form)),
    ],
  };
});

describe("each builtin is named in a test", () => {
  const untested = findUntested(suites);
  test.each(suites.map(({ dialect }) => dialect.name))("%s", (name) => {
    expect(untested.filter((label) => label.startsWith(`${name}: `)).join(", ")).toBe("");
  });
});

describe("the check", () => {
  const nothing = (name) => defun(name, [], "Return nil.", () => null);
  const plugin = (...definitions) => definePlugin({ name: "sample", definitions });
  const suite = (name, parts, ...tests) => ({
    dialect: { name, plugins: [], library: [], ...parts },
    plugins: [],
    sources: [],
    tests,
  });

  test("fails for a builtin that is added to a real dialect", () => {
    const added = { ...suites[0], plugins: [plugin(nothing("never-mentioned"))] };
    expect(findUntested([added])).toContain("xemacs: never-mentioned");
  });

  test("finds the special forms, aliases, required plugins and definitions in Lisp", () => {
    const sample = {
      ...plugin(defalias("a", "b")),
      requires: [plugin(nothing("b"))],
      source: "(defun c ())",
    };
    expect(findUntested([suite("one", { plugins: [sample] })])).toEqual(["one: b", "one: a", "one: c"]);
    expect(findUntested([suite("one", { library: undefined })])).toContain("one: unwind-protect");
  });

  test("takes no comment, string, variable or longer name for a use", () => {
    const plugins = [plugin(..."abcdef".split("").map(nothing))];
    const text = `(list ?\\" "(a)" c (d-e) #'e) ; (b)\n(list ?; (f))`;
    expect(findUntested([suite("one", { plugins }, text)])).toEqual(["one: a", "one: b", "one: c", "one: d"]);
  });

  test("counts a test only for the definition that the name has in its dialect", () => {
    const shared = plugin(nothing("a"), nothing("b"));
    const one = suite("one", { plugins: [shared] });
    const two = suite(
      "two",
      { library: [shared], names: { c: "b" }, plugins: [plugin(nothing("a"))] },
      "(a (c))",
    );
    expect(findUntested([one, two])).toEqual(["one: a"]);
  });
});
