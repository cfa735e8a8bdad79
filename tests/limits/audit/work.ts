// Measures work without a clock: a unit for each call and each turn of a loop in instrumented code, and one for
// each item that JavaScript's own functions go through. Importing this changes the process for good.

let lastLeft: unknown;

export const work = {
  done: 0,
  /** `onAlarm` is called at each unit beyond this. */
  alarm: Infinity,
  onAlarm(): void {},

  add(units: number): void {
    work.done += units;
    if (work.done > work.alarm) work.onAlarm();
  },
  whole<T>(collection: T): T {
    work.add(sizeOf(collection));
    return collection;
  },
  left<T>(operand: T): T {
    if (typeof operand === "string") lastLeft = operand;
    return operand;
  },
  /** Strings are compared as far as they agree. */
  right<T>(operand: T): T {
    if (typeof operand === "string" && operand.length > 64 && operand === lastLeft) work.add(operand.length);
    return operand;
  },
};
Object.assign(globalThis, { $work: work });

function sizeOf(value: unknown): number {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return ArrayBuffer.isView(value) && "length" in value ? Number(value.length) : 0;
}

type Cost = (self: unknown, args: unknown[], result: unknown) => number;

function charge(owner: object, names: string, cost: Cost): void {
  for (const name of names.split(" ")) {
    const original = Reflect.get(owner, name);
    if (original === undefined) continue;
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
      const result = Reflect.apply(original, this, args);
      work.done += cost(this, args, result);
      return result;
    });
  }
}

const ofSelf: Cost = (self) => sizeOf(self);
const ofResult: Cost = (_self, _args, result) => sizeOf(result);
const ofArgument: Cost = (_self, args) => sizeOf(args[0]);
const ofRange: Cost = (self, args) => Math.max(0, Number(args[2] ?? sizeOf(self)) - Number(args[1] ?? 0));
const ofSearch: Cost = (self, args, found) =>
  Math.max(0, (Number(found) < 0 ? sizeOf(self) : Number(found)) - Number(args[1] ?? 0));
const ofSearchBack: Cost = (self, args, found) =>
  Math.min(Number(args[1] ?? Infinity), sizeOf(self)) - Number(found);
/** A regexp that fails has been through all the text, unless it is tied to one place. */
const ofMatch: Cost = (self, args, found) =>
  found || !(self instanceof RegExp) || self.sticky || self.source[0] === "^" ? 0 : sizeOf(args[0]);

const typedArray: object = Object.getPrototypeOf(Uint8Array);
const arrays: object[] = [Array.prototype, Reflect.get(typedArray, "prototype")];

for (const prototype of [...arrays, String.prototype]) {
  charge(prototype, "indexOf", ofSearch);
  charge(prototype, "lastIndexOf", ofSearchBack);
  charge(prototype, "includes", (self, _args, found) => (found ? 0 : sizeOf(self)));
}
for (const prototype of arrays) {
  charge(prototype, "slice concat join flat toReversed toSorted toSpliced with", ofResult);
  charge(prototype, "reverse sort splice unshift", ofSelf);
  charge(prototype, "fill copyWithin", ofRange);
  charge(prototype, "set", ofArgument);
}
charge(
  String.prototype,
  "replace replaceAll split match search normalize localeCompare toLowerCase toUpperCase",
  ofSelf,
);
charge(String.prototype, "repeat padStart padEnd", ofResult);
charge(String.prototype, "startsWith endsWith", (_self, args, found) => (found ? sizeOf(args[0]) : 0));
charge(RegExp.prototype, "test", ofMatch);
charge(BigInt.prototype, "toString", ofResult);
charge(Array, "from", ofResult);
charge(typedArray, "from", ofResult);
charge(Object, "keys values entries", ofResult);
charge(JSON, "stringify", ofResult);
charge(JSON, "parse", ofArgument);
charge(Number, "parseInt parseFloat", ofArgument);
charge(TextEncoder.prototype, "encode", ofArgument);
charge(TextDecoder.prototype, "decode", ofArgument);
charge(globalThis, "atob btoa encodeURIComponent decodeURIComponent", ofResult);
