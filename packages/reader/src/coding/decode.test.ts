import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ChunkReader, decode, read } from "../index.js";
import { codecOf, codingName, decodeFile, encode, parseCoding } from "../internal.js";

const bytesOf = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["a byte-order mark", Buffer.from("\ufeffé"), "é"],
  ["UTF-16", utf16("\ufeffé\r\n"), "é\n"],
  ["UTF-32", bytesOf("\xff\xfe\0\0\0\xf6\x01\0"), "😀"],
  ["big-endian UTF-16 with no mark", utf16("(é)").swap16(), "(é)"],
  ["NULs that are no UTF-16", bytesOf("a\0b\0c\0"), "a\0b\0c\0"],
  ["mixed line ends", Buffer.from("a\r\nb\n"), "a\r\nb\n"],
  ["ISO 2022", Buffer.from('"\x1b$B$"\x1b(B"'), '"あ"'],
  ["ISO 2022 beyond Japanese", Buffer.from("\x1b,Ai\x1b$(C0!\x1b$,1 !\x1b(B"), "é가ā"],
])("%s", (_, bytes, text) => {
  expect(decode(bytes)).toBe(text);
});

// GNU Emacs 28 gives the same characters, but for `escape-quoted`, which is XEmacs's.
describe.each([
  ["latin-1-unix", "\x80é", "\x80é"],
  ["cp1252", "\x80\x81", "€\x81"],
  ["latin-2", "\xb1", "ą"],
  ["latin-5", "\x80\xf0", "\x80ğ"],
  ["latin-7", "\xe0", "ą"],
  ["cyrillic-iso-8bit", "\xd0", "а"],
  ["greek-iso-8bit", "\xe1", "α"],
  ["japanese-shift-jis", "\x95\x5c", "表"],
  ["euc-japan", "\xa4\xa2\x8e\xb1", "あｱ"],
  ["emacs-mule", "\x81\xe9\x82\xb1\x92\xa4\xa2\x9d\xf3\xa0\xa1", "éąあ\ue001"],
  ["escape-quoted", "é\x1b\x1b\x1b,B1\x1b(B\x1b%G\xf0\x9f\x98\x80\x1b%@", "é\x1bą😀"],
  ["iso-2022-jp", '\x1b$B$"\x1b(B', "あ"],
  ["utf-8-emacs", "\xf8\x88\x80\x80\x82\xf4\x90\x80\x80", "\udd20\ude00\udf02\udd11\ude00\udf00"],
  ["utf-8-unix", "\r\n", "\r\n"],
  ["binary", "\r\n", "\r\n"],
])("%s", (name, bytes, text) => {
  test("is read by its coding line", () => {
    const line = `;-*- coding: ${name} -*-`;
    expect(decode(bytesOf(line + bytes))).toBe(line + text);
  });

  test("is written", () => {
    expect(Buffer.from(encode(text, parseCoding(name)))).toEqual(bytesOf(bytes));
  });
});

test.each([
  ["#!x\n;-*- mode: lisp; Coding: latin-2; -*-\n", "iso-8859-2-unix"],
  ["  ;; Local Variables:\n  ;; coding: latin-2\n  ;; End:\n", "iso-8859-2-unix"],
  ["/* Local Variables: */\r\n/* coding: latin-2 */\r\n/* End: */\r\n", "iso-8859-2-dos"],
  ['(search "Local Variables:")\n;; Local Variables:\n;; coding: latin-2\n;; End:\n', "iso-8859-2-unix"],
  [";; Local Variables:\n;; End:\n;; coding: latin-2\n", "utf-8-unix"],
  [";; -*- lexical-binding: t -*- coding: latin-2\n", "utf-8-unix"],
  [";; -*- coding: utf-16 -*-\n", "utf-8-unix"],
  [";; x\n;;;###coding system: escape-quoted\n", "escape-quoted-unix"],
])("%j is in %s", (text, name) => {
  expect(codingName(decodeFile(bytesOf(text), {}).coding)).toBe(name);
});

test.each([
  ["utf-8-unix", "a\0b\0\r\n", "a\0b\0\r\n"],
  ["utf-8-dos", "a\r\nb\n", "a\nb\n"],
  ["utf-16", "\xfe\xff\0a", "a"],
  ["utf-16", "\xff\xfea\0", "a"],
  ["utf-16be-with-signature", "\xfe\xff\0a", "a"],
  ["undecided-unix", "\xff\xfe\r\0\n\0", "\r\n"],
])("%s holds when it is given: %#", (name, bytes, text) => {
  expect(decode(bytesOf(bytes), name)).toBe(text);
});

test("wrong bytes are named, with their place", () => {
  expect(() => decode(bytesOf("a\nbé"))).toThrow(/not valid UTF-8.* line 2, column 2/);
  expect(() => decode(bytesOf("é"), { encoding: "utf-8", fallback: "latin-1" })).toThrow("not valid UTF-8");
  expect(() => decode(Buffer.from(";-*-coding: klingon-*-\né"))).toThrow("klingon is not supported");
});

test("a character that the platform's table lacks is not taken for others", () => {
  const { text } = decodeFile(bytesOf("\x8c\x63"), { encoding: "cp949", keepsAll: true });
  expect(["똠", "\udc8cc"]).toContain(text);
});

test.each([
  ["latin-1", "Ren\xe9", "René", ["Not UTF-8, and no encoding is declared; read as iso-8859-1"]],
  ["gbk", "\xc1\xaa\xd6\xd0", "联中", [expect.stringContaining("read as gbk")]],
  ["windows-1252", "Ren\xc3\xa9", "René", []],
  ["windows-1252", "\xc3\xa9\n\xff", "é\n\udcff", [expect.stringMatching(/UTF-8.* line 2/)]],
])("the fallback %s: %#", (fallback, bytes, text, expected) => {
  const notices = [];
  expect(decode(bytesOf(bytes), { fallback, onAssumed: (notice) => notices.push(notice) })).toBe(text);
  expect(notices).toEqual(expected);
});

test("a character beyond Unicode has its code", () => {
  const bytes = bytesOf("?\xf8\x88\x80\x80\x82");
  expect(read(bytes, { syntax: "gnu" })).toBe(0x200002);
  const reader = new ChunkReader({ syntax: "gnu" });
  expect([...[...decode(bytes)].flatMap((unit) => [...reader.push(unit)]), ...reader.end()]).toEqual([
    0x200002,
  ]);
});

test.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "windows-1252", "iso-8859-7"])(
  "%s gives back any bytes",
  (name) => {
    const codec = codecOf(name);
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x80, 0x88, 0xbf, 0xd8, 0xdc, 0xed, 0xf4, 0xf8));
    const property = fc.property(fc.array(byte, { maxLength: 12 }), (bytes) => {
      expect([...codec.encode(codec.decode(Uint8Array.from(bytes)))]).toEqual(bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  },
);
