import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";

function read(flags, input) {
  const args = [join(root, "apps/cli/dist/xelisp.cjs"), "read", "--syntax", "gnu", ...flags.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: "utf8" });
  return [status, (stdout + stderr).trim()];
}

test.each([
  ["--json", '(("ann" 1) ("bo"))', '{"ann":[1],"bo":null}'],
  ["--json --alists array", '(("ann" 1) ("bo"))', '[["ann",1],["bo"]]'],
  ["--lists=array --json", "((:a nil))", '[[":a",[]]]'],
  ["--json --exact", "[[] #s(hash-table) nil :false :null t]", "[[],{},false,false,null,true]"],
  ["--json --repeated-keys last --nil false", "(:a 1 :a nil)", '{"a":false}'],
  ["--json --records object", "#s(point 1 2)", '{"type":"point","slots":[1,2]}'],
  ["--json --big-integers number", "100000000000000000000", "100000000000000000000"],
])("xelisp read %s", (flags, input, json) => {
  expect(read(flags, input)).toEqual([0, json]);
});

test.each([
  ["--json --alists list", "--alists must be one of object, array"],
  ["--json --nil", "--nil must be one of"],
  ["--json --exact=no", "--exact takes no value"],
  ["--alists array", "need --json"],
])("xelisp read %s is refused", (flags, message) => {
  expect(read(flags, "1")).toEqual([2, expect.stringContaining(message)]);
});
