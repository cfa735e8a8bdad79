const SMALL =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const SCALES: readonly [number, string][] = [
  [1e15, "quadrillion"],
  [1e12, "trillion"],
  [1e9, "billion"],
  [1e6, "million"],
  [1e3, "thousand"],
  [100, "hundred"],
];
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

export function cardinal(number: number): string {
  if (number < 0) return `negative ${cardinal(-number)}`;
  if (number < 20) return SMALL[number];
  const [size, name] = SCALES.find(([scale]) => number >= scale) ?? [10, ""];
  const [count, rest] = [Math.floor(number / size), number % size];
  const head = name === "" ? TENS[count - 2] : `${cardinal(count)} ${name}`;
  return rest === 0 ? head : `${head}${name === "" ? "-" : " "}${cardinal(rest)}`;
}

export function ordinal(number: number): string {
  return cardinal(number).replace(/[a-z]+$/, (word) => IRREGULAR[word] ?? `${word.replace(/y$/, "ie")}th`);
}

export function roman(number: number): string {
  const largest = Object.entries(ROMAN).find(([, value]) => number >= value);
  return largest === undefined ? "" : largest[0] + roman(number - largest[1]);
}

export function grouped(digits: string, separator: string, size: number): string {
  return digits.replace(new RegExp(`\\B(?=(?:\\w{${Math.max(1, size)}})+$)`, "g"), () => separator);
}
