import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "./bundle.js";

test("a host's memory holds only what it keeps, and what it keeps stays the same object", async () => {
  const folder = mkdtempSync(join(tmpdir(), "xelisp-memory-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const host = join(folder, "host.mjs");
  await bundle("tests/limits/memory-host.ts", host);
  const { left, keepsIdentity } = JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", host], { encoding: "utf8" }),
  );
  expect(Object.keys(left)).toHaveLength(12);
  // Each leak would leave 5 MB at least.
  expect(Object.entries(left).filter(([, bytes]) => bytes > 2.5e6)).toEqual([]);
  expect(keepsIdentity).toBe(true);
});
