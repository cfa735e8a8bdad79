import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";

const cli = join(root, "apps/cli/dist/xelisp.cjs");
const folder = mkdtempSync(join(tmpdir(), "xelisp-pieces-"));
afterAll(() => rmSync(folder, { recursive: true }));

function xelisp(cache, ...args) {
  const env = { ...process.env, XDG_CACHE_HOME: join(folder, cache) };
  const result = spawnSync(process.execPath, [cli, ...args], { env, encoding: "utf8", maxBuffer: 2 ** 26 });
  expect([result.status, result.stderr]).toEqual([0, ""]);
  return result.stdout;
}

const DESCRIBE_ALL = `(mapatoms (lambda (s)
  (print (list s (boundp s) (symbol-plist s) (and (fboundp s) (symbol-function s))))))`;

test.each(["xemacs", "gnu", "cl"])(
  "in %s, each name means the same in the pieces as in the whole program",
  (dialect) => {
    const lines = (...args) => xelisp("all", "--dialect", dialect, ...args, "-e", DESCRIBE_ALL).split("\n");
    const pieces = lines().sort();
    expect(pieces.length).toBeGreaterThan(1000);
    expect(pieces).toEqual(lines("--plugin", "@xelisp/plugin-buffers").sort());
  },
);

test("the cache holds only what has been used", () => {
  function cacheAfter(...args) {
    xelisp("growing", ...args);
    const [name] = readdirSync(join(folder, "growing/xelisp"));
    return statSync(join(folder, "growing/xelisp", name));
  }
  const first = cacheAfter("-e", "1");
  const second = cacheAfter("--dialect", "gnu", "-e", "(pcase 1 (n (rx digit)))");
  expect(second.size).toBeGreaterThan(first.size * 1.2);
});
