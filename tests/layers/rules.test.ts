import { expect, test } from "vitest";
import { findImports } from "./imports.js";
import { rules } from "./rules.js";

const needs = (...names) => Object.fromEntries(names.map((name) => [name, "*"]));
const interpreter = { name: "@xelisp/interpreter" };

/** For each rule: a package that breaks it, and what the rule says. */
const breaches = {
  "has a layer": [{ name: "@xelisp/new" }, {}, ["@xelisp/new is in no layer"]],
  "depends only on lower layers": [
    {
      name: "@xelisp/sets",
      peerDependencies: needs("@xelisp/data", "@xelisp/alists", "@xelisp/interpreter"),
    },
    {},
    ["@xelisp/alists", "@xelisp/interpreter"],
  ],
  "has outside dependencies only above the interpreter": [
    { name: "@xelisp/reader", dependencies: needs("lexer") },
    { "src/index.ts": 'import "lexer";' },
    ["lexer"],
  ],
  "declares what it imports": [
    { name: "@xelisp/reader", devDependencies: needs("@xelisp/printer") },
    { "src/a.ts": 'import type { X } from "@xelisp/printer"; await import("@xelisp/rangetab/lisp");' },
    ["src/a.ts imports @xelisp/printer", "src/a.ts imports @xelisp/rangetab/lisp"],
  ],
  "imports what it declares": [
    { name: "@xelisp/sets", dependencies: needs("@xelisp/data") },
    { "src/a.ts": '// import "@xelisp/data";' },
    ["@xelisp/data"],
  ],
  "reaches other packages by name only": [
    { name: "@xelisp/sets", dependencies: needs("@xelisp/data") },
    { "src/a.ts": 'import "@xelisp/data/dist/cons.js"; export * from "../../data/src/index.js";' },
    ["src/a.ts imports @xelisp/data/dist/cons.js", "src/a.ts imports ../../data/src/index.js"],
  ],
  "leaves Node.js to plugin-node and the CLI": [
    { name: "@xelisp/data" },
    { "src/a.ts": 'import "node:fs"; import "path";' },
    ["src/a.ts imports node:fs", "src/a.ts imports path"],
  ],
  "as a plugin, takes data and the interpreter as peers": [
    { name: "@xelisp/plugin-json", dependencies: needs("@xelisp/data") },
    { "src/a.ts": 'import "@xelisp/data";' },
    ["@xelisp/data"],
  ],
  "keeps rangetab's main entry free of dependencies": [
    { name: "@xelisp/rangetab", peerDependencies: needs("@xelisp/data") },
    {
      "src/index.ts": 'export { Table } from "./table.js";',
      "src/table.ts": 'import "@xelisp/data";',
      "src/lisp.ts": 'import "@xelisp/data";',
    },
    ["src/table.ts imports @xelisp/data"],
  ],
  "lets the library reach the core only through the plugin API": [
    interpreter,
    {
      "src/library/a/b.ts":
        'import "../../plugin/index.js"; import "../c/d.js"; import "../../plugin/lisp.js";',
    },
    ["src/library/a/b.ts imports ../../plugin/lisp.js"],
  ],
  "gives the library nothing that outside plugins lack": [
    interpreter,
    {
      "src/index.ts": 'export { defun } from "./plugin/index.js";',
      "src/library/a/b.ts": 'import { defun, secret as open } from "../../plugin/index.js";',
    },
    ["src/library/a/b.ts uses secret"],
  ],
  "joins core and library only in the top-level files": [
    interpreter,
    {
      "src/dialects.ts": 'import "./library/index.js";',
      "src/core/a.ts": 'import "../library/index.js"; import "../dialects.js"; import "../plugin/lisp.js";',
    },
    ["src/core/a.ts imports ../library/index.js", "src/core/a.ts imports ../dialects.js"],
  ],
  "has no cycle of value imports": [
    { name: "@xelisp/data" },
    {
      "src/a.ts": 'import { b, type B } from "./b.js"; import { d } from "./d.js";',
      "src/b.ts": 'export { c } from "./deep/c.js";',
      "src/deep/c.ts": 'import "../a.js";',
      "src/d.ts": 'import type { A } from "./a.js"; export type { B } from "./b.js"; import("./a.js");',
    },
    ["src/a.ts -> src/b.ts -> src/deep/c.ts -> src/a.ts"],
  ],
  "keeps the folders of the core in a line": [
    interpreter,
    {
      "src/interpreter.ts": 'import "./compiler/tiers.js"; import "./library/index.js";',
      "src/compiler/emit/a.ts": 'import "../../plugin/lisp.js"; import "../unit.js";',
      "src/runtime/a.ts": 'import type { Node } from "../analysis/tree.js"; import "../plugin/lisp.js";',
    },
    ["src/runtime/a.ts imports ../analysis/tree.js"],
  ],
  "keeps the groups of the library in a line": [
    interpreter,
    {
      "src/library/index.ts": 'import "./lists/index.js";',
      "src/library/forms.ts": 'import "./arguments.js"; import "./lists/tails.js";',
      "src/library/lists/a.ts": 'import "../forms.js"; import "../numbers/a.js"; import "../strings/a.js";',
      "src/library/strings/a.ts": 'import "../index.js";',
    },
    [
      "src/library/lists/a.ts imports ../strings/a.js",
      "src/library/forms.ts imports ./lists/tails.js",
      "src/library/strings/a.ts imports ../index.js",
    ],
  ],
};

test.each(Object.keys(rules))("a breach is caught by the rule that a package %s", (name) => {
  const [manifest, files, expected] = breaches[name];
  const imports = Object.entries(files).flatMap(([file, source]) => findImports(file, source));
  expect(rules[name]({ manifest, imports })).toEqual(expected);
});

test("a new folder must be given its place in the line", () => {
  const imports = findImports("src/tasks/a.ts", 'import "../plugin/lisp.js";');
  expect(rules["keeps the folders of the core in a line"]({ manifest: interpreter, imports })).toEqual([
    "src/tasks has no place in the line",
  ]);
});

test("a file that does not parse is an error, not a file without imports", () => {
  expect(() => findImports("src/a.ts", "import {")).toThrow("src/a.ts");
});
