// What Unicode says of a character, worked out from the platform's regexps and normal forms.

import { nameOf } from "@xelisp/reader/internal";

const CATEGORIES = "Ll Lu Nd Po Lo Zs Cc Lt Lm Mn Mc Me Nl No Pc Pd Ps Pe Pi Pf Sm Sc Sk So Zl Zp Cf Cs Co";
/** For each combining class, one mark that has it. */
const MARKS =
  "1:334 6:16ff0 7:93c 8:3099 9:94d 10:5b0 11:5b1 12:5b2 13:5b3 14:5b4 15:5b5 16:5b6 17:5b7 18:5b8 " +
  "19:5b9 20:5bb 21:5bc 22:5bd 23:5bf 24:5c1 25:5c2 26:fb1e 27:64b 28:64c 29:64d 30:618 31:619 32:61a " +
  "33:651 34:652 35:670 36:711 84:c55 91:c56 103:e38 107:e48 118:eb8 122:ec8 129:f71 130:f72 132:f74 " +
  "202:321 214:1dce 216:31b 218:1dfa 220:316 222:59a 224:302e 226:1d16d 228:5ae 230:300 232:315 " +
  "233:35c 234:35d 240:345";
/** Where there are marks that have a class, from the top down. */
const MARKED_RANGES = [
  [0x1bc00, 0x1e9ff],
  [0x16a00, 0x16fff],
  [0xfb00, 0x11fff],
  [0xa600, 0xabff],
  [0x300, 0x30ff],
];
const JAMO = [
  "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H",
  "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I",
  ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H",
];
const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
/** The kinds of compatibility decomposition that a character's name gives away. */
const TAGS: readonly (readonly [name: RegExp, tag: string])[] = [
  [/FRACTION/, "fraction"],
  [/SUPERSCRIPT|^MODIFIER LETTER|ORDINAL INDICATOR|(TRADE|SERVICE) MARK/, "super"],
  [/SUBSCRIPT/, "sub"],
  [/NO-BREAK|NON-BREAKING|FIGURE SPACE/, "noBreak"],
  [/^FULLWIDTH|IDEOGRAPHIC SPACE/, "wide"],
  [/^HALFWIDTH/, "narrow"],
  [/^CIRCLED/, "circle"],
  [/^SQUARE/, "square"],
  [/^SMALL (?!ROMAN)/, "small"],
  [/VERTICAL/, "vertical"],
  [/MATHEMATICAL|DOUBLE-STRUCK|^SCRIPT|BLACK-LETTER|PLANCK/, "font"],
  [/INITIAL FORM/, "initial"],
  [/MEDIAL FORM/, "medial"],
  [/FINAL FORM/, "final"],
  [/ISOLATED FORM/, "isolated"],
];

let categories: RegExp | undefined;

export function generalCategory(char: string): string {
  categories ??= new RegExp(CATEGORIES.replace(/\w+/g, "(\\p{$&})").replaceAll(" ", "|"), "u");
  const group = categories.exec(char)?.indexOf(char, 1);
  return group === undefined ? "Cn" : CATEGORIES.slice(3 * group - 3, 3 * group - 1);
}

export function unicodeName(code: number): string | undefined {
  const char = String.fromCodePoint(code);
  const hex = code.toString(16).toUpperCase();
  if (code >= FIRST_SYLLABLE && code <= LAST_SYLLABLE) {
    const index = code - FIRST_SYLLABLE;
    const parts = [Math.floor(index / 588), Math.floor(index / 28) % 21, index % 28];
    return `HANGUL SYLLABLE ${parts.map((part, place) => JAMO[place].split(",")[part]).join("")}`;
  }
  if (/[\uf900-\ufad9\u{2f800}-\u{2fa1d}]/u.test(char)) return `CJK COMPATIBILITY IDEOGRAPH-${hex}`;
  if (/\p{Unified_Ideograph}/u.test(char)) return `CJK IDEOGRAPH-${hex}`;
  return /\p{Cc}/u.test(char) ? undefined : nameOf(code);
}

function stays(text: string): boolean {
  return text.normalize("NFD") === text;
}

/** Normalizing sorts marks by class, so one that has a class passes the lowest or is passed by the highest. */
function hasClass(char: string): boolean {
  return /\p{M}/u.test(char) && stays(char)
    ? !stays(`\u0345${char}`) || !stays(`${char}\u0334`)
    : /[\u0340-\u0344]/.test(char);
}

export function combiningChars(): number[] {
  const codes: number[] = [];
  for (const [first, last] of MARKED_RANGES) {
    for (let code = last; code >= first; code--) if (hasClass(String.fromCodePoint(code))) codes.push(code);
  }
  return codes;
}

export function combiningClass(char: string): number {
  if (!hasClass(char)) return 0;
  const [mark] = char.normalize("NFD");
  const entries = MARKS.split(" ").map((entry) => entry.split(":"));
  const found = entries.find(([, hex]) => stays(mark + String.fromCodePoint(Number.parseInt(hex, 16))));
  return Number(found?.[0] ?? 0);
}

/** One step of decomposition, with the kind of one that is not canonical. */
export function decomposition(char: string): { tag?: string; text: string } {
  const parts = [...char.normalize("NFD")];
  if (parts[0] !== char) {
    if (char.normalize("NFC") !== char && [...char.normalize("NFC")].length === 1)
      return { text: char.normalize("NFC") };
    return { text: parts.slice(0, -1).join("").normalize("NFC") + parts.at(-1) };
  }
  const text = char.normalize("NFKC");
  if (text === char) return { text };
  const name = unicodeName(char.codePointAt(0) ?? 0) ?? "";
  return { tag: TAGS.find(([pattern]) => pattern.test(name))?.[1] ?? "compat", text };
}

/** Decimal digits come in whole runs from zero to nine. */
export function decimalValue(code: number): number | undefined {
  let first = code + 1;
  while (first > 0 && /\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return first > code ? undefined : (code - first) % 10;
}

/** The value of a digit, of a number in a circle or the like, of a fraction or of a Roman numeral. */
export function numericValue(code: number): number | undefined {
  const char = String.fromCodePoint(code);
  if (code >= 0x2160 && code <= 0x217f)
    return (code & 15) < 12 ? (code & 15) + 1 : [50, 100, 500, 1000][code & 3];
  const [, top, bottom = "1"] =
    (/\p{No}/u.test(char) && /(\d+)(?:\u2044(\d+))?/.exec(char.normalize("NFKC"))) || [];
  return top === undefined ? decimalValue(code) : Number(top) / Number(bottom);
}
