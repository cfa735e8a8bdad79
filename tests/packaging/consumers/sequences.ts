import { list } from "@xelisp/data";
import { concatenate, merge, remove, sort } from "@xelisp/sequences";

const events = [
  { at: new Date(2), value: 2 },
  { at: new Date(1), value: 1 },
];

function sortBy<T, K extends number | string>(items: T[], key: (item: T) => K): T[] {
  return sort(items, { key });
}

function sortWith<T>(items: T[], less: (a: T, b: T) => boolean): T[] {
  return sort(items, { less });
}

/** Each of these would throw. */
export function refused(): void {
  // @ts-expect-error
  sort(events);
  // @ts-expect-error
  sort([{ value: 2 }, { value: 1 }]);
  // @ts-expect-error
  sort(events, { key: ({ at }) => ({ at }) });
  // @ts-expect-error
  sort([2, 1], { key: (size) => new Set([size]) });
  // @ts-expect-error
  merge(events, events);
  // @ts-expect-error
  concatenate("string", [["a", "b"]]);
  // @ts-expect-error
  concatenate("bit-vector", [[true]]);
}

export const actual = [
  remove(["a", "bb"], 1, { key: (word) => word.length }).map((word) => word.toUpperCase()),
  sort(events, { key: ({ at }) => at }).map(({ value }) => value),
  sort(events, { key: ({ at }) => ({ at }), less: (a, b) => a.at > b.at }).map(({ value }) => value),
  sortBy(["bb", "a"], (word) => word.length),
  sortWith([1, 2], (a, b) => a > b),
  merge(["a", "c"], ["b"]),
  sort(list(2, 1))?.car,
];
export const expected = [["BB"], [1, 2], [2, 1], ["a", "bb"], [2, 1], ["a", "b", "c"], 1];
