import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";

const dist = join(root, "apps/cli/dist");
const cwd = mkdtempSync(join(tmpdir(), "xelisp-gnu-"));
afterAll(() => rmSync(cwd, { recursive: true }));

mkdirSync(join(cwd, "dev"));
const files = {
  "x.el": "(defun x-double (n) (* 2 n))\n(provide 'x)",
  "x-test.el": `(require 'x)
(ert-deftest good () (should (= (x-double 2) 4)))
(ert-deftest bad ()
  (should (eql (x-double 2) 5)))`,
  "dev/ert.el": "(require 'debug)",
  "script.el": "(prin1 (list (pop argv) command-line-args-left noninteractive))",
  "broken.el": "(a",
  "plugin.mjs": `import { gnu } from "@xelisp/dialect-gnu";
import { definePlugin, defun } from "@xelisp/interpreter";
import { quote } from "@xelisp/interpreter/library";
export default definePlugin({ name: "p", definitions: [defun("p", [], "Doc.", () => quote(gnu.name.length))] });`,
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);

function xelisp(args, variables = { XELISP_DIALECT: "gnu" }) {
  const env = { ...process.env, XDG_CACHE_HOME: cwd, ...variables };
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(dist, "xelisp.cjs"), ...args], {
    cwd,
    env,
    encoding: "utf8",
  });
  return [
    status,
    stdout,
    stderr.replaceAll(/\d{4}-\S+ [\d:+-]+/g, "TIME").replaceAll(/[\d.]+ sec/g, "N sec"),
  ];
}

test("ERT reports as Emacs does, with the place of a failure", () => {
  const [status, , report] = xelisp(
    "--dialect gnu -Q --batch -L . -l x-test.el -f ert-run-tests-batch-and-exit".split(" "),
    {},
  );
  expect(status).toBe(1);
  expect(report).toMatch(
    /^Running 2 tests \(TIME, selector ‘t’\)\nTest bad backtrace:\n {2}\S*x-test.el:4:3: \(should/,
  );
  expect(report).toContain("(eql 4 5)");
  expect(report).toContain(`   FAILED  1/2  bad (N sec)
   passed  2/2  good (N sec)

Ran 2 tests, 1 results as expected, 1 unexpected (TIME, N sec)

1 unexpected results:
   FAILED  bad
`);
});

test.each([
  [["-L", ".", "-l", "dev/ert.el", "-l", "x-test", "--eval", "(ert-run-tests-batch-and-exit 'good)"], 0, ""],
  [["--eval", "(ert-run-tests-batch-and-exit 'none)"], 2, ""],
  [["-e", "(funcall (let ((x 1)) (lambda () x)))"], 0, "1\n"],
  [["--script", "script.el", "a", "-b"], 0, '("a" ("-b") t)'],
  [["--batch", "x.el", "--eval", "(princ (buffer-name))"], 0, "x.el"],
  [["--batch", "new.el", "--eval", "(princ (buffer-name))"], 0, "new.el"],
  [["-L", ":b", "-L", "a", "-e", "(mapcar #'file-relative-name load-path)"], 0, '("a" "b")\n'],
  [["--eval", "(add-hook 'kill-emacs-hook (lambda () (princ 1)))"], 0, "1"],
  [["--eval", "(add-hook 'kill-emacs-hook (lambda () (princ 1)))", "--eval", "(car 1)"], 255, "1"],
  [["--eval", "(add-hook 'kill-emacs-hook (lambda () (kill-emacs 3)))", "--eval", "(car 1)"], 3, ""],
  [["--eval", "(add-hook 'kill-emacs-hook (lambda () (princ 1)))", "-i"], 0, "1"],
  [["--batch", "-f", "batch-byte-compile", "x.el"], 0, ""],
  [["--batch", "-f", "batch-byte-compile", "x.el", "broken.el"], 1, ""],
  [["--dialect", "xemacs", "-e", "?a"], 0, "?a\n"],
])("%j", (args, status, printed) => {
  expect(xelisp(args).slice(0, 2)).toEqual([status, printed]);
});

test("a wrong XELISP_DIALECT matters only where it is used", () => {
  const status = (...args) => xelisp(args, { XELISP_DIALECT: "vim" })[0];
  expect([status("-e", "1"), status("--dialect=cl", "-e", "1"), status("--help")]).toEqual([2, 0, 0]);
});

test("a plugin may import the dialect and the library", () => {
  expect(xelisp(["--plugin", "./plugin.mjs", "-e", "(p)"], {})).toEqual([0, "3\n", ""]);
});

test("another dialect suggests this one for its names only", () => {
  for (const form of ["(pcase 1)", "(require 'ert)"])
    expect(xelisp(["-e", form], {})[2]).toContain("--dialect gnu");
  expect(xelisp(["-e", "(no-such-thing)"], {})[2]).not.toContain("gnu");
});

test("the README's example package passes its tests", () => {
  const args = ["-Q", "--batch", "-L", join(root, "examples/slug"), "-l", "slug-test"];
  const [status, , report] = xelisp([...args, "-f", "ert-run-tests-batch-and-exit"]);
  expect([status, report]).toEqual([0, expect.stringContaining("Ran 2 tests, 2 results as expected")]);
});
