import { BigRangeTable, RangeTable } from "@xelisp/rangetab";

const big = BigRangeTable.from([[1n, 2n ** 64n, "big"]]);
const lengths: bigint[] = [...big].map(([start, end]) => end - start);
const unbounded = new BigRangeTable<string, bigint | number>().set(0n, Infinity, "rest");
// @ts-expect-error
void (() => big.set(1, 2, "numbers"));

export const actual = [
  new RangeTable<string>().set(5, Infinity, "bar").get(7)?.toUpperCase(),
  lengths,
  unbounded.get(2n ** 70n),
];
export const expected = ["BAR", [2n ** 64n - 1n], "rest"];
