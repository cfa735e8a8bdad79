import { type Charset, type Charsets, remembering } from "./codec.js";

/** A set of 94 or 96 characters, or of the square of that, as Mule and ISO 2022 know them. */
export interface GraphicSet {
  /** Its leading bytes in `emacs-mule`. */
  readonly lead: readonly number[];
  /** What names it in an escape sequence: `$` if a character has two bytes, `(` for 94 or `,` for 96, and a letter. */
  readonly designation: string;
  readonly width: number;
  /** Takes and gives bytes with their high bits set. */
  readonly charset: Charset;
}

/** Each set is part of an ordinary encoding, where its characters may have a byte in front. */
const PARTS: readonly (readonly [lead: number, designation: string, encoding: string, prefix?: number])[] = [
  [0x81, ",A", "iso-8859-1"],
  [0x82, ",B", "iso-8859-2"],
  [0x83, ",C", "iso-8859-3"],
  [0x84, ",D", "iso-8859-4"],
  [0x85, ",T", "windows-874"],
  [0x86, ",F", "iso-8859-7"],
  [0x87, ",G", "iso-8859-6"],
  [0x88, ",H", "iso-8859-8"],
  [0x89, "(I", "euc-jp", 0x8e],
  [0x8c, ",L", "iso-8859-5"],
  [0x8d, ",M", "iso-8859-9"],
  [0x8e, ",b", "iso-8859-15"],
  [0x8f, ",_", "iso-8859-14"],
  [0x92, "$(B", "euc-jp"],
  [0x90, "$(@", "euc-jp"],
  [0x91, "$(A", "gbk"],
  [0x93, "$(C", "cp949"],
  [0x94, "$(D", "euc-jp", 0x8f],
];

/** The three blocks of Unicode that Emacs 21 added. */
const BLOCKS = [
  [0xf4, "$,1", 0x100, 0x24ff],
  [0xf2, "$,2", 0x2500, 0x33ff],
  [0xf3, "$,3", 0xe000, 0xffff],
] as const;
const PRIVATE_LEAD = 0x9d;
const ROW = 96;
const FIRST = 0xa0;

function block(least: number, greatest: number): Charset {
  return {
    decode([row, column]) {
      const code = least + (row - FIRST) * ROW + column - FIRST;
      return row >= FIRST && column >= FIRST && code <= greatest ? String.fromCharCode(code) : undefined;
    },
    encode(character) {
      const code = character.codePointAt(0) ?? 0;
      if (code < least || code > greatest) return undefined;
      return [FIRST + Math.floor((code - least) / ROW), FIRST + ((code - least) % ROW)];
    },
  };
}

function part(whole: () => Charset | undefined, width: number, prefix: readonly number[]): Charset {
  const fits = (bytes: readonly number[]): boolean =>
    bytes.length === width && bytes.every((byte) => byte > FIRST || (byte === FIRST && width === 1));
  return {
    decode: (bytes) => (fits([...bytes]) ? whole()?.decode(Uint8Array.of(...prefix, ...bytes)) : undefined),
    encode(character) {
      // Vendors have filled the sets' empty rows with private characters.
      if (/\p{Co}/u.test(character)) return undefined;
      const bytes = Array.from(whole()?.encode(character) ?? []);
      const own = bytes.slice(prefix.length);
      return prefix.every((byte, index) => bytes[index] === byte) && fits(own) ? own : undefined;
    },
  };
}

/** The sets, in the order in which a writer prefers them. No table is loaded before it is used. */
export function graphicSets(charsets: Charsets): GraphicSet[] {
  const whole = remembering(charsets);
  return [
    ...PARTS.map(([lead, designation, encoding, prefix]) => {
      const width = designation.length - 1;
      const charset = part(() => whole(encoding), width, prefix === undefined ? [] : [prefix]);
      return { lead: [lead], designation, width, charset };
    }),
    ...BLOCKS.map(([lead, designation, least, greatest]) => ({
      lead: [PRIVATE_LEAD, lead],
      designation,
      width: 2,
      charset: block(least, greatest),
    })),
  ];
}

/** The first of the sets that has a character, with its bytes there. */
export function findIn(
  sets: readonly GraphicSet[],
  character: string,
): { set: GraphicSet; bytes: number[] } | undefined {
  for (const set of sets) {
    const bytes = set.charset.encode(character);
    if (bytes !== undefined) return { set, bytes: Array.from(bytes) };
  }
  return undefined;
}

/** The encoding of Emacs 20 to 22, in which each character starts with the number of its set. */
export function emacsMule(sets: readonly GraphicSet[]): Charset {
  return {
    decode(bytes) {
      if (bytes.length === 1) return bytes[0] < 0x80 ? String.fromCharCode(bytes[0]) : undefined;
      const set = sets.find(
        ({ lead, width }) =>
          bytes.length === lead.length + width && lead.every((byte, index) => bytes[index] === byte),
      );
      return set?.charset.decode(bytes.subarray(set.lead.length));
    },
    encode(character) {
      const found = findIn(sets, character);
      return found && [...found.set.lead, ...found.bytes];
    },
  };
}
