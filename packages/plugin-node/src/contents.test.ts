import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterpreter } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { loader, node } from "./index.js";

/** Bytes are written here as Latin-1 text. */
function setUp(bytes = "") {
  const folder = mkdtempSync(join(tmpdir(), "xelisp-contents-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const messages = [];
  const lisp = createInterpreter({
    plugins: [buffers, node],
    loader,
    message: (line) => messages.push(line),
  });
  lisp.evaluate(`(setq-default default-directory ${JSON.stringify(`${folder}/`)})`);
  const put = (contents, name = "in") => writeFileSync(join(folder, name), contents, "latin1");
  put(bytes);
  const get = (name = "out") => readFileSync(join(folder, name), "latin1");
  return { folder, messages, put, get, run: (source) => String(lisp.evaluate(source)) };
}

const TEXT = '(with-temp-buffer (insert-file-contents "in") (buffer-string))';
const COOKIES =
  `utf-8 utf-8-dos utf-8-mac latin-1 latin-3 cp1252 cp437 shift_jis euc-jp big5 gbk gb18030 cp949 viscii
emacs-mule escape-quoted iso-2022-jp us-ascii binary raw-text utf-16 klingon`.split(/\s/);
const PIECES = [
  "\n",
  "\r\n",
  "\r",
  "\0",
  "(\0",
  "a",
  "\xc3\xa9",
  "\xe9",
  "\xf8\x88\x80\x80\x82",
  "\xed\xa0\x80",
];
const MARKS = ["\xef\xbb\xbf", "\xff\xfe", "\xfe\xff", "\xff\xfe\0\0", "\0\0\xfe\xff"];
const ESCAPES = ["\x1b", "\x1b$B", "\x1b(B", "\x1b(J", "\x1b-B", '$"'];

test.each(["insert-file-contents", "insert-file-contents-literally"])(
  "any bytes come back from a buffer after %s",
  (insert) => {
    const { put, get, run } = setUp();
    const start = fc.oneof(
      fc.constant(""),
      fc.constantFrom(...MARKS),
      fc.constantFrom(...COOKIES).map((name) => `-*- coding: ${name} -*-`),
    );
    const piece = fc.oneof(
      fc.nat(255).map((byte) => String.fromCharCode(byte)),
      fc.constantFrom(...PIECES),
      fc.constantFrom(...PIECES, ...MARKS, ...ESCAPES),
    );
    const property = fc.property(start, fc.array(piece, { maxLength: 24 }), (first, rest) => {
      put(first + rest.join(""));
      run(`(with-temp-file "out" (${insert} "in"))`);
      expect(get()).toBe(get("in"));
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 400) });
  },
);

test.each([
  ["a\r\n", "a\r\n\xc3\xa9\r\n"],
  ["a\r", "a\r\xc3\xa9\r"],
  ["a\r\n\n", "a\r\n\n\xc3\xa9\n"],
  ["\xef\xbb\xbfa", "\xef\xbb\xbfa\xc3\xa9\n"],
  ["\xff\xfea\0", "\xff\xfea\0\xe9\0\n\0"],
  ["Ren\xe9 \x80", "Ren\xe9 \x80\xe9\n"],
  ["\xc3\xa9\xff", "\xc3\xa9\xff\xc3\xa9\n"],
  ["-*- coding: cp850 -*-", "-*- coding: cp850 -*-\x82\n"],
  ["\xf8\x88\x80\x80\x82", "\xf8\x88\x80\x80\x82\xc3\xa9\n"],
])("text added to %j is written like the rest", (before, after) => {
  const { get, run } = setUp(before);
  run('(with-temp-file "out" (insert-file-contents "in") (goto-char (point-max)) (insert "é\\n"))');
  expect(get()).toBe(after);
});

// GNU Emacs 28 writes the same bytes.
test.each([
  ["iso-8859-1-dos", "é\n", "\xe9\r\n"],
  ["windows-1252", "€", "\x80"],
  ["iso-8859-15", "€", "\xa4"],
  ["utf-16", "a", "\xfe\xff\0a"],
  ["utf-16le", "a", "a\0"],
  ["utf-16be-with-signature", "a", "\xfe\xff\0a"],
  ["utf-8-with-signature", "a", "\xef\xbb\xbfa"],
  ["mac-roman", "€", "\xdb"],
  ["cp437", "é", "\x82"],
  ["cp850", "ø", "\x9b"],
  ["cp949", "똠", "\x8c\x63"],
  ["gb18030", "😀", "\x94\x39\xfc\x36"],
])("%s is written and read", (coding, text, bytes) => {
  const { get, run } = setUp();
  run(`(let ((coding-system-for-write '${coding})) (write-region "${text}" nil "in"))`);
  expect([get("in"), run(`(let ((coding-system-for-read '${coding})) ${TEXT})`)]).toEqual([bytes, text]);
});

test.each([
  '(with-temp-file "in" (insert-file-contents "in") (insert "λ"))',
  '(with-temp-file "in" (insert "-*- coding: latin-1 -*- λ"))',
  '(with-temp-file "in" (insert "-*- coding: klingon -*- λ"))',
  '(write-region "λ" nil "in" nil nil nil \'cp437)',
  '(write-region "é" nil "in" nil nil nil \'us-ascii)',
])("%s writes nothing", (form) => {
  const { get, run } = setUp("Ren\xe9");
  expect(() => run(form)).toThrow(/does not fit|No such coding/);
  expect(get("in")).toBe("Ren\xe9");
});

test("a coding line that has been changed holds", () => {
  const { get, run } = setUp("-*- coding: latin-1 -*- \xe9");
  run(
    '(with-temp-file "out" (insert-file-contents "in") (search-forward "latin-1") (replace-match "utf-8"))',
  );
  expect(get()).toBe("-*- coding: utf-8 -*- \xc3\xa9");
});

test.each([
  ["\xff\xfea\0", "\xe9\0"],
  ["\xef\xbb\xbf", "\xc3\xa9"],
  ["-*- coding: latin-1 -*-", "\xe9"],
])("text appended to %j is in its encoding, with no second mark", (before, added) => {
  const { get, run } = setUp(before);
  run('(append-to-file "é" nil "in")');
  expect(get("in")).toBe(before + added);
});

test.each([
  ["head", "head"],
  ["λ", "\xce\xbb"],
])("bytes inserted literally after %s stay bytes", (text, bytes) => {
  const { get, run } = setUp("\x89PNG\xff");
  run(`(with-temp-file "out" (insert "${text}") (insert-file-contents-literally "in"))`);
  expect(get()).toBe(`${bytes}\x89PNG\xff`);
});

test("a part of a file is read alone, and in the file's encoding", () => {
  const { folder, put, run, messages } = setUp("abcdef");
  const part = (start, end) =>
    run(`(with-temp-buffer (insert-file-contents "in" nil ${start} ${end}) (buffer-string))`);
  truncateSync(join(folder, "in"), 3e9);
  expect([part(0, 4), part(3e9 - 1, "nil"), part(4, 2)]).toEqual(["abcd", "\0", ""]);
  expect(() => run(TEXT)).toThrow("too large");
  put("\xff\xfea\0b\0");
  expect(part(4, 6)).toBe("b");
  put("\xc3\xa9a\xc3\xa9");
  expect([part(1, 4), messages]).toEqual(["\udca9a\udcc3", []]);
});

test("load says what it assumed, and knows the same encodings", () => {
  const { folder, put, run, messages } = setUp('(setq name "Ren\xe9")');
  const load = `(progn (load (expand-file-name "in")) name)`;
  expect(run(load)).toBe("René");
  put(';-*- coding: cp437 -*-\n(setq name "\x82")');
  expect(run(load)).toBe("é");
  expect(messages).toEqual([`${folder}/in: Not UTF-8, and no encoding is declared; read as windows-1252`]);
});
