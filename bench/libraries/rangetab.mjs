import sortedBtree from "sorted-btree";
import { BigRangeTable, RangeTable } from "../../packages/rangetab/dist/index.js";
import { bytesInUse, race } from "./race.mjs";

const BTree = sortedBtree.default;
const COUNT = 1_000_000;
const SPAN = 1_000_000_000;

const byOrder = (first, second) => (first < second ? -1 : first > second ? 1 : 0);

/** The same job on `sorted-btree`, keyed by start: a put splits what it overlaps and joins equal neighbours. */
class BTreeRanges {
  pair = [];

  constructor(compare = (first, second) => first - second) {
    this.tree = new BTree(undefined, compare);
  }

  get(position) {
    const range = this.tree.getPairOrNextLower(position, this.pair)?.[1];
    return range !== undefined && position < range.end ? range.value : undefined;
  }

  set(start, end, value) {
    const added = { end, value };
    let from = start;
    // Goes down through the ranges that overlap or touch the new one.
    for (let pair = this.tree.getPairOrNextLower(end, this.pair); pair && pair[1].end >= start; ) {
      const [key, range] = pair;
      if (range.value === value) {
        if (key < from) from = key;
        if (range.end > added.end) added.end = range.end;
      } else if (range.end > end) {
        this.tree.set(end, { ...range });
      }
      if (key < start) {
        range.end = start;
        break;
      }
      if (key < end || range.value === value) this.tree.delete(key);
      pair = this.tree.nextLowerPair(key, this.pair);
    }
    this.tree.set(from, added);
  }
}

/** What cannot be changed, but is the plainest fast way to look up. */
class FlatRanges {
  constructor(table) {
    const entries = [...table];
    this.starts = Float64Array.from(entries, ([start]) => start);
    this.ends = Float64Array.from(entries, ([, end]) => end);
    this.values = entries.map(([, , value]) => value);
  }

  get(position) {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= position) low = middle + 1;
      else high = middle;
    }
    return low > 0 && position < this.ends[low - 1] ? this.values[low - 1] : undefined;
  }
}

function scatter(seed) {
  let state = seed;
  return Int32Array.from({ length: COUNT }, () => {
    state = (state * 48271) % 2147483647;
    return state % SPAN;
  });
}

function fill(table, starts) {
  for (let index = 0; index < COUNT; index++) {
    table.set(starts[index], starts[index] + 1 + (starts[index] % 200), index % 16);
  }
  return table;
}

function total(table, positions) {
  let sum = 0;
  for (let index = 0; index < COUNT; index++) sum += table.get(positions[index]) ?? 0;
  return sum;
}

/** The same puts and look-ups at 128 bits. `sorted-btree` is given the same bigints. */
function measureBig(starts, positions) {
  const widen = (position) => BigInt(position) << 96n;
  const lows = Array.from(starts, widen);
  const highs = Array.from(starts, (start) => widen(start + 1 + (start % 200)));
  const fillBig = (table) => {
    for (let index = 0; index < COUNT; index++) table.set(lows[index], highs[index], index % 16);
    return table;
  };
  const [table, btree] = race(
    [() => fillBig(new BigRangeTable()), () => fillBig(new BTreeRanges(byOrder))],
    1,
  );
  const wide = Array.from(positions, widen);
  const [ours, theirs] = race(
    [table, btree].map(
      ({ result }) =>
        () =>
          total(result, wide),
    ),
    2,
  );
  if (ours.result !== theirs.result) throw new Error("The tables of bigints disagree");
  return [
    {
      work: "BigRangeTable, a million scattered puts",
      peer: "sorted-btree",
      ours: table.ms,
      theirs: btree.ms,
    },
    { work: "BigRangeTable, a million look-ups", peer: "sorted-btree", ours: ours.ms, theirs: theirs.ms },
  ];
}

/** Rows of `{ work, peer, ours, theirs }`, in milliseconds. */
export function measure() {
  const starts = scatter(5);
  // Every other look-up is sure to find a range.
  const positions = scatter(7).map((position, index) => (index % 2 ? position : starts[position % COUNT]));
  const [table, btree] = race([() => fill(new RangeTable(), starts), () => fill(new BTreeRanges(), starts)]);
  const tables = [table.result, btree.result, new FlatRanges(table.result)];
  const [ours, inBtree, inArray] = race(tables.map((each) => () => total(each, positions)));
  if (
    table.result.size !== btree.result.tree.size ||
    ours.result !== inBtree.result ||
    ours.result !== inArray.result
  ) {
    throw new Error("The range tables disagree");
  }
  return [
    { work: "RangeTable, a million scattered puts", peer: "sorted-btree", ours: table.ms, theirs: btree.ms },
    { work: "RangeTable, a million look-ups", peer: "sorted-btree", ours: ours.ms, theirs: inBtree.ms },
    { work: "RangeTable, a million look-ups", peer: "flat typed array", ours: ours.ms, theirs: inArray.ms },
    ...measureBig(starts, positions),
  ];
}

/** Rows of `{ work, megabytes }`: what a million ranges keep in use, on the heap and off it. */
export function measureMemory() {
  const orders = {
    ascending: (index) => index,
    descending: (index) => COUNT - index,
    // The multiplier is prime, so this visits each slot once.
    scattered: (index) => (index * 611_953) % COUNT,
  };
  const tables = [];
  return Object.entries(orders).map(([order, slot]) => {
    const before = bytesInUse();
    const table = new RangeTable();
    tables.push(table);
    for (let index = 0; index < COUNT; index++) table.set(slot(index) * 10, slot(index) * 10 + 5, index % 16);
    return { work: `RangeTable, a million ranges, ${order}`, megabytes: (bytesInUse() - before) / 1e6 };
  });
}
