import { ByteSink, type Codec, fromUnits, isRawByte, rawByte, remembering, TextSink } from "./codec.js";
import { findIn, type GraphicSet } from "./graphic-sets.js";
import { utf8 } from "./unicode.js";

const ESCAPE = "\x1b";
const [SHIFT_OUT, SHIFT_IN] = [0x0e, 0x0f];
const ASCII = "(B";
/** JIS X 0201's Roman half is read as ASCII, as Japanese programs mean it. */
const ROMAN = "(J";
const LATIN_1 = ",A";
const [ENTER_UTF_8, LEAVE_UTF_8] = [`${ESCAPE}%G`, `${ESCAPE}%@`];
/** What follows an escape that puts a set into one of the four registers. */
const DESIGNATION = /^(\$?)([(-/]|(?<=\$)(?=[@AB]))([0-~])/;
/** The codes that have a meaning in ISO 2022, and that `escape-quoted` puts an escape before. */
const QUOTED = "\x1b\x0e\x0f\x8e\x8f\x9b";

/** How the members of the family differ. */
interface Variant {
  /** Whether Latin-1 stands for itself, and control codes are quoted. */
  readonly isEightBit: boolean;
  /** The only sets that are written, where it has not all of them. */
  readonly only?: readonly string[];
}

export const ISO_2022: Readonly<Record<string, Variant>> = {
  "iso-2022-jp": { isEightBit: false, only: ["$(B", "(I"] },
  "iso-2022-jp-2": { isEightBit: false, only: ["$(B", "$(D", "$(A", "$(C"] },
  "iso-2022-7bit": { isEightBit: false },
  "escape-quoted": { isEightBit: true },
};

export function iso2022(sets: readonly GraphicSet[], variant: Variant): Codec {
  return { decode: (bytes) => decode(bytes, sets, variant), encode: (text) => encode(text, sets, variant) };
}

function decode(bytes: Uint8Array, sets: readonly GraphicSet[], { isEightBit }: Variant): string {
  const source = fromUnits(bytes);
  const text = new TextSink(bytes.length);
  const registers = [ASCII, isEightBit ? LATIN_1 : "", "", ""];
  let left = 0;
  let at = 0;

  function takeCharacter(register: number): void {
    const set = sets.find(({ designation }) => designation === registers[register]);
    const own = bytes.subarray(at, at + (set?.width ?? 0));
    const character = set?.charset.decode(Uint8Array.from(own, (byte) => byte | 0x80));
    text.add(character ?? rawByte(bytes[at]));
    at += character === undefined ? 1 : own.length;
  }

  /** Returns whether the escape before the cursor starts a sequence. */
  function takeSequence(): boolean {
    const designation = DESIGNATION.exec(source.slice(at, at + 3));
    if (designation !== null) {
      const [all, square, middle, letter] = designation;
      const code = (middle || "(").charCodeAt(0);
      registers[code & 3] = square + (code & 4 ? "," : "(") + letter;
      at += all.length;
    } else if (source.startsWith(ENTER_UTF_8, at - 1)) {
      const found = source.indexOf(LEAVE_UTF_8, at);
      const end = found < 0 ? source.length : found;
      text.add(utf8.decode(bytes.subarray(at + 2, end)));
      at = end + LEAVE_UTF_8.length;
    } else if (/^[NO]./s.test(source.slice(at, at + 2)) && registers[bytes[at] - 0x4c] !== "") {
      takeCharacter(bytes[at++] - 0x4c);
    } else if (isEightBit && QUOTED.includes(source[at])) text.addCode(bytes[at++]);
    else return false;
    return true;
  }

  while (at < bytes.length) {
    const byte = bytes[at];
    const set = registers[left];
    const isBlank = byte < 0x20 || ((byte === 0x20 || byte === 0x7f) && !set.includes(","));
    if (source[at] === ESCAPE) {
      at++;
      if (!takeSequence()) text.add(ESCAPE);
    } else if ((byte === SHIFT_OUT || byte === SHIFT_IN) && registers[1] !== "") {
      left = bytes[at++] === SHIFT_OUT ? 1 : 0;
    } else if (byte >= 0xa0 || (byte >= 0x80 && !isEightBit)) takeCharacter(1);
    else if (byte >= 0x80 || isBlank || set === ASCII || set === ROMAN) text.addCode(bytes[at++]);
    else takeCharacter(left);
  }
  return text.finish();
}

function encode(text: string, all: readonly GraphicSet[], variant: Variant): Uint8Array | number {
  const { isEightBit, only } = variant;
  const sets = all.filter(({ designation }) => only?.includes(designation) ?? true);
  const find = remembering((character: string) => findIn(sets, character));
  const sink = new ByteSink(text.length);
  const add = (ascii: string): void => sink.add(Array.from(ascii, (unit) => unit.charCodeAt(0)));
  let current = ASCII;
  function designate(set: string): void {
    if (set !== current) add(ESCAPE + set.replace(/^\$\((?=[@AB])/, "$$"));
    current = set;
  }
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    if (code < (isEightBit ? 0x100 : 0x80) || (isRawByte(code) && code & 0x80)) {
      designate(ASCII);
      if (isEightBit && QUOTED.includes(character)) add(ESCAPE);
      sink.addByte(code & 0xff);
      continue;
    }
    const found = find(character);
    if (found !== undefined) {
      designate(found.set.designation);
      sink.add(found.bytes.map((byte) => byte & 0x7f));
    } else if (isEightBit && !/\p{Cs}/u.test(character)) {
      designate(ASCII);
      add(ENTER_UTF_8 + fromUnits(new TextEncoder().encode(character)) + LEAVE_UTF_8);
    } else return code;
  }
  designate(ASCII);
  const bytes = sink.finish();
  // An escape in the text itself could be taken for the start of a sequence.
  return text.includes(ESCAPE) && decode(bytes, all, variant) !== text ? ESCAPE.charCodeAt(0) : bytes;
}
