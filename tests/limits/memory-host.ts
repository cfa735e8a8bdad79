// A host that drops what it reads. It prints how many bytes of the heap each way of reading has left in use.
import { setTimeout } from "node:timers/promises";
import { Char, car, fromJavaScript, symbol } from "@xelisp/data";
import { createInterpreter } from "@xelisp/interpreter";
import { ChunkReader, read } from "@xelisp/reader";

const NAMES = 100_000;
const LONG = "x".repeat(1e6);
const lisp = createInterpreter();
const kept: unknown[] = [];

const PARTS: Record<string, (index: number) => unknown> = {
  "a symbol": (index) => car(read(`(request-id-${1e6 + index} "${LONG}")`)),
  "an uninterned symbol": (index) => car(read(`(#:request-id-${1e6 + index} "${LONG}")`)),
  "a string": (index) => car(read(`("request number ${index}" "${LONG}")`)),
  "a string with escapes": (index) => car(read(`("the request\\nwith the number ${index}" "${LONG}")`)),
  "a string from chunks": (index) => [...new ChunkReader().push(`"request number ${index}" "${LONG}"`)][0],
  "a substring": () => lisp.evaluate("(substring (make-string 1000000 ?x) 5 50)"),
  "a match": () =>
    lisp.evaluate('(let ((s (make-string 1000000 ?x))) (string-match ".\\\\{40\\\\}" s) (match-string 0 s))'),
  "a name that Lisp read": (index) =>
    lisp.evaluate(`(car (read "(request-id-${2e6 + index} \\"${LONG}\\")"))`),
};

const FRESH: Record<string, (index: number) => unknown> = {
  symbols: (index) => read(`request-id-${index}`),
  keywords: (index) => read(`:key-${index}`),
  "keys of objects": (index) => fromJavaScript({ [`field${index}`]: 1 }),
  characters: (index) => Char.of(0x10000 + index),
};

function heap(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** What dies in one collection is taken out of its table after it, and freed in the next. */
async function settledHeap(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    await setTimeout(1);
    heap();
  }
  return heap();
}

const left: Record<string, number> = {};
// No job ends during these loops, so nothing can come from weak references.
for (const [name, take] of Object.entries(PARTS)) {
  take(0);
  const before = heap();
  for (let index = 1; index <= 20; index++) kept.push(take(index));
  left[`keeping ${name} of a long text`] = heap() - before;
}
const held = [symbol("held"), Char.of(0x4e00)];
for (const [name, make] of Object.entries(FRESH)) {
  const before = await settledHeap();
  for (let index = 0; index < NAMES; index++) make(index);
  left[`dropping fresh ${name}`] = (await settledHeap()) - before;
}
const keepsIdentity =
  held[0] === symbol("held") && held[1] === Char.of(0x4e00) && kept[0] === symbol("request-id-1000001");
console.log(JSON.stringify({ left, keepsIdentity }));
