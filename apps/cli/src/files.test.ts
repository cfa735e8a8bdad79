import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { linkSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";

const cli = join(root, "apps/cli/dist/xelisp.cjs");
const cwd = mkdtempSync(join(tmpdir(), "xelisp-files-"));
const env = { ...process.env, XDG_CACHE_HOME: join(cwd, "cache") };
afterAll(() => rmSync(cwd, { recursive: true }));

/** A string stands for its bytes in Latin-1. */
function file(name, contents) {
  writeFileSync(join(cwd, name), contents, "latin1");
  return name;
}

function xelisp(args, options = {}) {
  const result = spawnSync(process.execPath, [cli, ...args], { cwd, env, encoding: "utf8", ...options });
  return [result.status, result.stdout, result.stderr];
}

const notice = expect.stringMatching(/^a\.el: Not UTF-8.* windows-1252 .*--encoding.*\n$/);

test.each([
  [[], '(princ "Ren\xe9 \x80")', [0, "René €", notice]],
  [["read"], '"Ren\xe9"', [0, '"René"\n', notice]],
  [["--encoding", "gbk"], '(princ "\xd6\xd0")', [0, "中", ""]],
  [["--encoding=gbk", "-l"], '(princ "\xd6\xd0")', [0, "中", ""]],
  [["read", "--encoding", "gbk"], '"\xd6\xd0"', [0, '"中"\n', ""]],
  [["read", "--encoding=latin-1"], '"\xc3\xa9"', [0, '"Ã©"\n', ""]],
  [["read"], ';-*- Coding: cp949 -*-\n"\x8c\x63"', [0, '"똠"\n', ""]],
  [["read", "--syntax", "gnu"], '"\xf8\x88\x80\x80\x82"', [0, '"\\x200002\\ "\n', ""]],
  [["read"], gzipSync("(a)"), [0, "(a)\n", ""]],
  [["read"], gzipSync("(a)").subarray(0, 12), [1, "", expect.stringContaining("Cannot read a.el")]],
  [["--encoding", "utf-8"], '\n"\xe9"', [1, "", expect.stringContaining("a.el:2:2: Bytes that are not")]],
  [["--encoding", "klingon"], "", [2, "", expect.stringContaining("klingon")]],
  [["read", "--encoding", "hex"], "", [2, "", expect.stringContaining("hex")]],
])("xelisp %j FILE: %#", (args, contents, expected) => {
  expect(xelisp([...args, file("a.el", contents)])).toEqual(expected);
});

test("stray bytes pass from standard input to standard output", () => {
  const line = "\xc3\xa9\xff\xf8\x88\x80\x80\x82\xc3";
  const options = { input: Buffer.from(line, "latin1"), encoding: "latin1" };
  expect(xelisp(["-eval", "(princ (read-string))"], options)).toEqual([0, line, ""]);
});

test("iconv-lite is loaded only for an encoding that needs it", () => {
  const probe = `process.on("exit", () => console.log(Object.keys(require.cache).some((name) => /iconv/.test(name))))`;
  const options = { env: { ...env, NODE_OPTIONS: `--require ./${file("probe.cjs", probe)}` } };
  const loads = (text) => xelisp([file("a.el", text)], options)[1];
  expect([loads("; Ren\xe9"), loads("; -*- coding: cp437 -*- \x82")]).toEqual(["false\n", "true\n"]);
});

test("Emacs's flags for what there is none of are accepted, and -kill ends the run", () => {
  const flags = "-kill -no-packages -no-early-packages --no-site-lisp -nw --no-window-system".split(" ");
  const hook = "(add-hook 'kill-emacs-hook (lambda () (princ 1)))";
  expect(xelisp([...flags, "-eval", hook])).toEqual([0, "1", ""]);
});

test("the cache deletes only its own files, and is never at a relative path", () => {
  const stale = "0123456789abcdef-v20.0.0-x64";
  mkdirSync(join(cwd, "xelisp"));
  for (const name of ["main.el", stale]) file(`xelisp/${name}`, "1");
  xelisp(["-e", "1"], { env: { XDG_CACHE_HOME: "." } });
  expect(readdirSync(join(cwd, "xelisp")).sort()).toEqual([stale, "main.el"]);
  xelisp(["-e", "1"], { env: { XDG_CACHE_HOME: cwd } });
  const names = readdirSync(join(cwd, "xelisp"));
  expect([names.length, names.includes("main.el"), names.includes(stale)]).toEqual([2, true, false]);
});

test("work that a closed standard error cuts short is a failure", async () => {
  const child = spawn(process.execPath, [cli, "-eval", '(while t (message "y"))'], { env });
  child.stderr.once("data", () => child.stderr.destroy());
  expect(await once(child, "exit")).toEqual([1, null]);
});

test.skipIf(process.platform === "win32").each(["alone", "linked"])(
  "a write beyond the limit on a file's size leaves it as it was: %s",
  (name) => {
    file(name, "old");
    if (name === "linked") linkSync(join(cwd, name), join(cwd, "link"));
    const command = [process.execPath, cli, "-e", `(write-region (make-string 99999 ?a) nil "${name}")`];
    const { stderr } = spawnSync("sh", ["-c", 'ulimit -f 8; exec "$@"', "sh", ...command], { cwd, env: {} });
    expect([String(stderr), readFileSync(join(cwd, name), "utf8")]).toEqual([
      expect.stringContaining("File too large"),
      "old",
    ]);
  },
);

test("the heap's limit is that of its old generation, however large the young one is", () => {
  const options = { env: { ...env, NODE_OPTIONS: "--max-old-space-size=128 --max-semi-space-size=64" } };
  const run = (form) => xelisp(["--timeout", "50", "-e", form], options);
  expect(run("(let (l) (while t (push 1 l)))")).toEqual([
    1,
    "",
    expect.stringMatching(/^-e:1:\d+: Out of memory\n/),
  ]);
  expect(run("(let ((l (make-list 1000000 0))) (dotimes (i 10) (make-list 500000 0)))")[0]).toBe(0);
});
