// What a syntax table says of a character is one number, as in GNU Emacs: a class, and flags above it.

/** The character that names each class. */
export const DESIGNATORS = " .w_()'\"$\\/<>@!|";

export const Class = {
  whitespace: 0,
  word: 2,
  symbol: 3,
  open: 4,
  close: 5,
  prefix: 6,
  string: 7,
  paired: 8,
  escape: 9,
  charQuote: 10,
  commentStart: 11,
  commentEnd: 12,
  inherit: 13,
  commentFence: 14,
  stringFence: 15,
} as const;

export const CLASS_MASK = 0xff;

export const Flag = {
  startsFirst: 0x10000,
  startsSecond: 0x20000,
  endsFirst: 0x40000,
  endsSecond: 0x80000,
  prefix: 0x100000,
  styleB: 0x200000,
  nests: 0x400000,
  styleC: 0x800000,
} as const;

/** GNU Emacs's letters for the flags, from the lowest up. */
const FLAG_LETTERS = "1234pbnc";

/** The entry that a descriptor such as ". 12b" stands for, or undefined where it starts with no class. */
export function parseEntry(descriptor: string): number | undefined {
  const [designator = "?", , ...letters] = descriptor;
  let entry = DESIGNATORS.indexOf(designator === "-" ? " " : designator);
  if (entry < 0) return undefined;
  for (const letter of letters)
    if (FLAG_LETTERS.includes(letter)) entry |= Flag.startsFirst << FLAG_LETTERS.indexOf(letter);
  return entry;
}

export function designatorOf(entry: number): string {
  return DESIGNATORS[entry & CLASS_MASK] ?? " ";
}

export function isEscape(entry: number): boolean {
  const kind = entry & CLASS_MASK;
  return kind === Class.escape || kind === Class.charQuote;
}

/** Whether the character goes on with a symbol that has begun. */
export function isInSymbol(entry: number): boolean {
  const kind = entry & CLASS_MASK;
  return kind === Class.word || kind === Class.symbol || kind === Class.prefix;
}
