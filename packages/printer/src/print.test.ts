import {
  arrayToList,
  BitVector,
  Char,
  Cons,
  equal,
  Float,
  HashTable,
  integer,
  intern,
  LispString,
  list,
  Ratio,
} from "@xelisp/data";
import { read } from "@xelisp/reader";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pretty, print } from "./index.js";

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 5 }),
  fc
    .array(fc.constantFrom(..."()[]'`,@#?\\\";.|-+:/10eEa \n", "quote", "function", "INF"), { maxLength: 4 })
    .map((parts) => parts.join("")),
);

function values(syntax) {
  const atoms = [
    fc.bigInt().map(integer),
    fc.integer(),
    fc
      .double({ noNaN: syntax !== "gnu", noDefaultInfinity: syntax !== "gnu" })
      .map((number) => new Float(number)),
    text.map(intern),
    fc.constantFrom("quote", "function", "`", ",", ",@", "@").map(intern),
    text.map((each) => new LispString(each)),
    fc.array(fc.nat(1)).map((bits) => new BitVector(bits)),
  ];
  if (syntax !== "gnu") {
    atoms.push(
      fc.oneof(fc.nat(300), fc.nat(0x10ffff)).map(Char.of),
      fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([a, b]) => Ratio.of(a, b)),
    );
  }
  return fc.letrec((tie) => {
    const items = fc.array(tie("value"), { maxLength: 4 });
    const table = items.map(
      (all) =>
        new HashTable(
          "equal",
          all.map((item, index) => [index, item]),
        ),
    );
    const dotted = fc.tuple(items, tie("value")).map(([front, end]) => arrayToList(front, end));
    return {
      value: fc.oneof(
        { depthSize: "medium" },
        fc.oneof(...atoms),
        items,
        items.map((all) => arrayToList(all)),
        dotted,
        table,
      ),
    };
  }).value;
}

describe.each(["xemacs", "gnu", "cl"])("in %s syntax", (syntax) => {
  test("a value prints the same far into a long text", () => {
    const filler = "x".repeat(300);
    const property = fc.property(values(syntax), (value) => {
      const whole = print(list(new LispString(filler), value), { syntax });
      expect(whole).toBe(`("${filler}" ${print(value, { syntax })})`);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test("what is printed reads back, flat or pretty", () => {
    const property = fc.property(values(syntax), (value) => {
      for (const printed of [print(value, { syntax }), pretty(value, { syntax, width: 20 })]) {
        expect(equal(read(printed, { syntax }), value), printed).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 1500) });
  });
});

test.each([
  '#("ab" 0 1 (face bold))',
  '#[(x) "\\300\\207" [x] 1]',
  '"a\\x3fff7f\\ b"',
  "#s(hash-table size 3 test equal purecopy t data (a #s(b)))",
  "`(a ,(\\, b) ,@c)",
  "#1=[#1# #s(r #1#)]",
])("%s prints back in GNU syntax", (source) => {
  expect(print(read(source, { syntax: "gnu" }), { syntax: "gnu" })).toBe(source);
});

test("only what closes a cycle is labelled, unless all sharing is asked for", () => {
  const source = "(#1=(a) #1# #2=(b . #2#))";
  expect([print(read(source)), print(read(source), { circle: true })]).toEqual([
    "((a) (a) #1=(b . #1#))",
    source,
  ]);
});

test("any heap of conses prints, and reads back with the same shape", () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { minLength: 1, maxLength: 7 }),
    fc.boolean(),
    (links, circle) => {
      const cells = links.map(() => new Cons(null, null));
      for (const [at, [car, cdr]] of links.entries())
        Object.assign(cells[at], { car: cells[car] ?? car, cdr: cells[cdr] ?? null });
      return equal(read(print(cells[0], { circle })), cells[0]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("long and deep data read, compare and print, and deeper data is refused", () => {
  for (const source of [`(${'é "a" 1234 '.repeat(333_333)}x)`, `${"(".repeat(5000)}a${")".repeat(5000)}`]) {
    expect(equal(read(source), read(source))).toBe(true);
    expect(print(read(source)) === source).toBe(true);
    expect(equal(read(pretty(read(source))), read(source))).toBe(true);
  }
  expect(() => print(Array.from({ length: 10_001 }).reduce((inner) => list(inner), 1))).toThrow(
    "more than 10000 levels",
  );
});

test("code is indented as Lisp programmers do", () => {
  const code = `(defun walk (tree)
  (let ((seen nil)
        (limit (* 2 (length tree))))
    (if (consp (car-safe tree))
        (mapcar #'walk tree)
      (remove* 'leaf
               tree
               :key #'car
               :count limit))))`;
  expect(pretty(read(code), { width: 38 })).toBe(code);
  expect(pretty(read("[10 20 30 40 50]"), { width: 10 })).toBe("[10 20 30\n 40 50]");
});
