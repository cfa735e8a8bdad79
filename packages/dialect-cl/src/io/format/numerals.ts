const SMALL =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const ILLIONS = "m b tr quadr quint sext sept oct non dec".split(" ");
/** Largest first. */
const SCALES = ["hundred", "thousand", ...ILLIONS.map((prefix) => `${prefix}illion`)]
  .map((name, index) => [10n ** BigInt(index === 0 ? 2 : 3 * index), name] as const)
  .reverse();
export const MAX_IN_WORDS = SCALES[0][0] * 1000n - 1n;
const IRREGULAR: Readonly<Record<string, string>> = {
  one: "first",
  two: "second",
  three: "third",
  five: "fifth",
  eight: "eighth",
  nine: "ninth",
  twelve: "twelfth",
};
const ROMAN = {
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
};

export function cardinal(number: bigint): string {
  if (number < 0) return `negative ${cardinal(-number)}`;
  if (number < 20) return SMALL[Number(number)];
  const [size, name] = SCALES.find(([scale]) => number >= scale) ?? [10n, ""];
  const [count, rest] = [number / size, number % size];
  const head = name === "" ? TENS[Number(count) - 2] : `${cardinal(count)} ${name}`;
  return rest === 0n ? head : `${head}${name === "" ? "-" : " "}${cardinal(rest)}`;
}

export function ordinal(number: bigint): string {
  return cardinal(number).replace(/[a-z]+$/, (word) => IRREGULAR[word] ?? `${word.replace(/y$/, "ie")}th`);
}

/** The old way has IIII for IV. */
export function roman(number: number, isOld: boolean): string {
  const largest = Object.entries(ROMAN).find(
    ([letters, value]) => number >= value && !(isOld && letters.length > 1),
  );
  return largest === undefined ? "" : largest[0] + roman(number - largest[1], isOld);
}

export function grouped(digits: string, separator: string, size: number): string {
  return digits.replace(new RegExp(`\\B(?=(?:\\w{${Math.max(1, size)}})+$)`, "g"), () => separator);
}
