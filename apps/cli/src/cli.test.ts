import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { readText, root } from "../../../scripts/workspace.mjs";
import { caseFiles } from "../../../tests/conformance/cases.js";

const cli = join(root, "apps/cli/dist/xelisp.cjs");
const cwd = mkdtempSync(join(tmpdir(), "xelisp-cli-"));
const env = { ...process.env, XDG_CACHE_HOME: cwd };
afterAll(() => rmSync(cwd, { recursive: true }));

function file(name, contents) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), contents);
  return name;
}

/** The exit status, standard output and standard error. */
function xelisp(args, { input = "", node = [] } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...node, cli, ...args], {
    cwd,
    env,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  return [status, stdout, stderr];
}

test.each([
  [["-e", "(union '(1 2) '(2 3) :stable t)"], 0, "(1 2 3)\n", ""],
  [["-e", "(member '(a b) '((a b)))"], 0, "((a b))\n", ""],
  [["--dialect=cl", "-e", "(member '(a b) '((a b)))"], 0, "NIL\n", ""],
  [["--dialect", "xemacs-21.4", "-e", "#s(range-table data (1 a))"], 0, "#s(range-table data (1 a))\n", ""],
  [["-e", '(progn (princ "a") (message "b") 1)'], 0, "a\n1\n", "b\n"],
  [["-eval", '(progn (princ "a") (unwind-protect (kill-emacs 7) (princ "b")))'], 7, "a", ""],
  [["--version"], 0, expect.stringMatching(/^xelisp \d+\.\d+\.\d+\n$/), ""],
  [["--help"], 0, expect.stringContaining("Examples:"), ""],
  [["-batch", "x", "--dialect", "cl", "-e", "nil"], 0, "NIL\n", ""],
  [
    ["--show-code", "-e", "(byte-compile (defun a-b () 1))"],
    0,
    expect.any(String),
    expect.stringContaining("function lisp$a_b("),
  ],
  [
    ["--profile", "-e", "(funcall (defun spin () (sleep-for 0.05)))"],
    0,
    "nil\n",
    expect.stringMatching(/self ms.*\d {2}spin\n/s),
  ],
  [["--timeout", "0.1", "-e", "(while t)"], 1, "", expect.stringContaining("-e:1:1: Timed out")],
  [["--frobnicate"], 2, "", expect.stringContaining("Unknown option --frobnicate")],
  [["--profile", "-i"], 2, "", expect.stringContaining("not for the REPL")],
  [["-e"], 2, "", expect.stringContaining("-e needs a value")],
  [["--compile", "often"], 2, "", expect.stringContaining("never, hot, always")],
  [["--timeout", "soon"], 2, "", expect.stringContaining("positive number")],
  [["--plugin", "not-installed", "-e", "1"], 2, "", expect.stringContaining("not-installed")],
  [["absent.el"], 1, "", "xelisp: Cannot open absent.el: no such file\n"],
  [["."], 1, "", "xelisp: Cannot open .: it is a directory\n"],
  [["read", "."], 1, "", "xelisp: Cannot open .: it is a directory\n"],
  [["-l", `${cli}/x`], 1, "", expect.stringContaining("Cannot open load file")],
  [["read", "--json=false"], 2, "", expect.stringContaining("--json takes no value")],
  [["read", "--", "--json"], 1, "", "xelisp: Cannot open --json: no such file\n"],
  [["read", "a", "--", "b"], 2, "", expect.stringContaining("takes one file")],
  [["-e", "(mapcra 'car nil)"], 1, "", expect.stringContaining("Did you mean mapcar?")],
  [["-e", "(cl-remove 1 nil)"], 1, "", expect.stringContaining("Did you mean remove*?")],
])("xelisp %j", (args, ...expected) => {
  expect(xelisp(args)).toEqual(expected);
});

test("character names are found, though their table is outside the bundle", () => {
  const data = file("named.el", '"\\N{GREEK SMALL LETTER ALPHA}"');
  expect(xelisp(["read", "--syntax", "gnu", "--json", data])).toEqual([0, '"α"\n', ""]);
});

test("a script gets its arguments, options included, and its standard input", () => {
  const script = file(
    "script.el",
    "#!/usr/bin/env xelisp\n(prin1 (list command-line-args-left (read) (read-string) (read-string)))",
  );
  expect(xelisp([script, "a", "--help"], { input: "(1\n2) x\r\ny" })).toEqual([
    0,
    '(("a" "--help") (1 2) " x" "y")',
    "",
  ]);
  expect(xelisp([], { input: "(princ 1)" })).toEqual([0, "1", ""]);
  expect(xelisp([file("wide.el", Buffer.from('\ufeff(princ "é")\r\n', "utf16le"))])).toEqual([0, "é", ""]);
});

test("Emacs's batch flags are acted on in order", () => {
  file("lisp/tools.el.gz", gzipSync("(defun take () (princ (pop command-line-args-left)))"));
  const args = [
    "-batch",
    "-q",
    "--eval",
    "(princ 1)",
    "-L",
    "lisp",
    "--load=tools",
    "-f",
    "take",
    "-x",
    "-eval",
    "(princ 3)",
  ];
  expect(xelisp(args)).toEqual([0, "1-x3", ""]);
});

test.each(["never", "always"])("an error shows its place, line and backtrace, compiling %s", (compile) => {
  const script = file("bad.el", "(defun f (n)\n\t(if (> n 0) (f (1- n)) (car n)))\n(f 3)\n");
  expect(xelisp(["--compile", compile, script])).toEqual([
    1,
    "",
    `bad.el:2:25: Wrong type argument: listp, 0 [wrong-type-argument]
 2 | \t(if (> n 0) (f (1- n)) (car n)))
   | \t                       ^
  in f at bad.el:2:25
  in f at bad.el:2:14 (3 times)
  in top level at bad.el:3:1
`,
  ]);
});

test("a damaged cache is made again", () => {
  xelisp(["-e", "1"]);
  for (const name of readdirSync(join(cwd, "xelisp"))) {
    file(`xelisp/${name}`, readFileSync(join(cwd, "xelisp", name)).fill(0, 4096, 8192));
  }
  expect(xelisp(["-e", "1"])).toEqual([0, "1\n", ""]);
});

test("a closed pipe ends it quietly", async () => {
  const child = spawn(process.execPath, [cli, "-e", '(while t (print "y"))'], { env });
  const errors = child.stderr.toArray();
  child.stdout.once("data", () => child.stdout.destroy());
  expect([await once(child, "exit"), await errors]).toEqual([[0, null], []]);
});

describe("under a 512 MB heap and --timeout", () => {
  test.each([
    ["(while t)", "0.2", /Timed out/],
    ['(string-match "\\\\(a*\\\\)*b" (make-string 60 ?a))', "0.2", /Timed out/],
    ["(progn (defun f () (1+ (f))) (f))", "50", /stack-overflow/],
    ["(let (l) (while t (push (list 1 2 3) l)))", "50", /Out of memory/],
    ['(let ((s "ab")) (while t (setq s (upcase (concat s s)))))', "50", /Out of memory/],
    ["(let (l) (while t (push (make-vector 20000000 0) l)))", "50", /Out of memory/],
  ])("%s ends with a message", (form, seconds, message) => {
    const [status, , errors] = xelisp(["--timeout", seconds, "-e", form], {
      node: ["--max-old-space-size=512"],
    });
    expect([status, errors]).toEqual([1, expect.stringMatching(message)]);
  });
});

test("the conformance cases pass where code generation is forbidden", () => {
  for (const dialect of ["xemacs", "xemacs-21.4", "cl"]) {
    const cases = caseFiles(dialect).flatMap(([, each]) => each);
    const driver = readText(`apps/cli/src/testing/cases.${dialect === "cl" ? "lisp" : "el"}`);
    const calls = cases.map(({ form }) => `(run-case "${form.replace(/["\\]/g, "\\$&")}")`);
    const args = ["--dialect", dialect, "--compile", "always", file("cases", [driver, ...calls].join("\n"))];
    const [, answers] = xelisp(args, { node: ["--disallow-code-generation-from-strings"] });
    expect(answers.split("<end>").slice(0, -1)).toEqual(
      cases.map(({ value, error }) => value ?? `error: ${error}`),
    );
  }
});

test("a plugin at a path shares the command's own packages", () => {
  const plugin = `import { LispString } from "@xelisp/data";
    import { definePlugin, defun } from "@xelisp/interpreter";
    import { buffers } from "@xelisp/plugin-buffers";
    export default definePlugin({ name: "p", requires: [buffers], definitions: [defun("hi", [], "Hi.", () => new LispString("hi"))] });`;
  const args = [
    "--plugin",
    `./${file("plugin.mjs", plugin)}`,
    "--plugin",
    "@xelisp/plugin-json",
    "-e",
    "(json-serialize (hi))",
  ];
  expect(xelisp(args)).toEqual([0, '"\\"hi\\""\n', ""]);
});

describe("a plugin's asynchronous function", () => {
  const plugin = `import { arg, defasync, definePlugin } from "@xelisp/interpreter";
    const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms, ms));
    export default definePlugin({ name: "p", definitions: [defasync("later", [arg.natural("MS")], "Wait.", later)] });`;
  const withPlugin = (args, input) =>
    xelisp(["--plugin", `./${file("later.mjs", plugin)}`, ...args], { input });

  test.each(["xemacs", "gnu", "cl"])("is waited for at every step, in %s", (dialect) => {
    const script = file("later.el", "(defun main () (princ (later 2))) (princ (later 1))");
    const args = ["--dialect", dialect, "-l", script, "-f", "main", "-e", "(later 3)", "-script", script];
    expect(withPlugin(args).slice(0, 2)).toEqual([0, "12\n3\n1"]);
    expect(withPlugin(["--dialect", dialect, "-i"], "(later 4)\n")).toEqual([0, "4\n", ""]);
  });

  test("is not waited for beyond --timeout", () => {
    const [status, , errors] = withPlugin(["--timeout", "0.2", "-e", "(later 1000000)"]);
    expect([status, errors]).toEqual([1, expect.stringContaining("Timed out")]);
  });
});

// In a process of its own, since the getters of vitest's modules swallow an overflow that happens inside them.
test("a builtin that fills JavaScript's stack signals a Lisp error", () => {
  const form = "(condition-case e (json-serialize '#1=[#1#]) (error (car e)))";
  expect(xelisp(["--plugin", "@xelisp/plugin-json", "-e", form])).toEqual([0, "stack-overflow\n", ""]);
});

describe("xelisp read", () => {
  test("converts without evaluating", () => {
    const input = "((a . ?a) (b 1.5)) (kill-emacs 3)";
    expect(xelisp(["read", "--syntax", "gnu", "--json"], { input })).toEqual([
      0,
      '{"a":97,"b":[1.5]}\n["kill-emacs",3]\n',
      "",
    ]);
    expect(xelisp(["read", "--pretty", file("data", "(quote #1=(a . #1#))")])).toEqual([
      0,
      "'#1=(a . #1#)\n",
      "",
    ]);
    expect(xelisp(["read"], { input: "a\n (b" })).toEqual([
      1,
      "a\n",
      "xelisp: stdin:2:2: Unclosed list [end-of-file]\n",
    ]);
    expect(xelisp(["read"], { input: Buffer.from('\ufeff"é"', "utf16le") })).toEqual([0, '"é"\n', ""]);
  });

  test.each([
    ["; c\r(a)\r(b)\r", "(a)\n(b)\n"],
    ['"a\r\nb"\n"c"\n', '"a\\r\\nb"\n"c"\n'],
    [`${" ".repeat(65_535)}é"\x1b"`, 'é\n"\x1b"\n'],
  ])("reads the same from a pipe as from a file: %#", (input, printed) => {
    expect([xelisp(["read"], { input }), xelisp(["read", file("data", input)])]).toEqual([
      [0, printed, ""],
      [0, printed, ""],
    ]);
  });

  test("gives the place of wrong bytes that come late", () => {
    const input = Buffer.from(`${"\n".repeat(70_000)}"\xff"`, "latin1");
    expect(xelisp(["read", "--encoding", "utf-8"], { input })[2]).toContain(
      "stdin:70001:2: Bytes that are not valid UTF-8",
    );
  });

  test("gives each datum before the input has ended", async () => {
    const child = spawn(process.execPath, [cli, "read", "--json"], { env });
    child.stdin.write("(1)");
    expect(String(await once(child.stdout, "data"))).toBe("[1]\n");
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});

describe("the REPL", () => {
  test("takes forms over several lines, and no error spoils later input", () => {
    const [status, printed, errors] = xelisp(["-i"], {
      input: "(defun f (x)\n x)\n)\n(car 1)\n(f 2)\n,doc cons\n",
    });
    expect([status, printed]).toEqual([
      0,
      expect.stringMatching(/^f\n2\n\(cons CAR CDR\) {2}function\nReturn/),
    ]);
    expect(errors).toMatch(/Unmatched \).*Wrong type argument/s);
  });

  test("gives a function's arguments once, and knows nil", () => {
    const [, printed] = xelisp(["--dialect", "gnu", "-i"], { input: ",doc cons\n,doc nil\n" });
    expect(printed).toMatch(/^\(cons CAR CDR\) {2}function\n.*\nnil {2}variable: nil/);
  });

  test("in Common Lisp, shows all values, remembers them, and ends at (quit)", () => {
    const input = "(floor 7 2)\n(list * /)\n(values)\n'`(a ,b)\n#.(princ 1)\n(quit)\n'unreached\n";
    expect(xelisp(["--dialect", "cl", "-i"], { input })).toEqual([0, "3\n1\n(3 (3 1))\n`(A ,B)\n1\n1\n", ""]);
  });

  test("in Common Lisp, an error at the top level has no backtrace", () => {
    expect(xelisp(["--dialect", "cl", "-i"], { input: "(car 1)\n" })[2]).toMatch(/^repl:1:1: .*\^\n$/s);
  });

  test("in Common Lisp, (exit) takes a status", () => {
    expect(xelisp(["--dialect", "cl", "-i"], { input: "(exit :code 3)\n" })[0]).toBe(3);
  });

  test("an interrupt stops a running form and keeps the definitions", async () => {
    const child = spawn(process.execPath, [cli, "-i"], { env });
    const printed = child.stdout.toArray();
    child.stdin.write('(progn (setq kept 5) (message "running") (while t))\n');
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(String(await once(child.stderr, "data"))).toContain("Interrupted");
    child.stdin.end("kept\n");
    expect((await printed).join("")).toBe("5\n");
  });
});
