import {
  ByteSink,
  type Charset,
  type Codec,
  fromUnits,
  isRawByte,
  rawByte,
  remembering,
  TextSink,
} from "./codec.js";

/** Where Windows-1252 differs from Latin-1. Not every `TextDecoder` knows that it does. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** The most bytes that a character has. */
const LONGEST: Readonly<Record<string, number>> = { "euc-jp": 3, gb18030: 4, "emacs-mule": 4 };

/** Encodes the codes below `limit`, and raw bytes, as a byte each. */
export function encodeBytewise(text: string, limit: number): Uint8Array | number {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) ?? 0;
    if (code >= limit && !isRawByte(code)) return code;
    bytes[at] = code;
  }
  return bytes;
}

export const latin1: Codec = { decode: fromUnits, encode: (text) => encodeBytewise(text, 0x100) };

export const windows1252: Charset = {
  decode: (bytes) =>
    bytes.length === 1 ? (WINDOWS_1252[bytes[0] - 0x80] ?? String.fromCharCode(bytes[0])) : undefined,
  encode(character) {
    const code = character.codePointAt(0) ?? 0;
    if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return [code];
    return WINDOWS_1252.includes(character) ? [0x80 + WINDOWS_1252.indexOf(character)] : undefined;
  },
};

/** A charset that the platform's `TextDecoder` knows. It is written by turning that around. */
export function platformCharset(name: string): Charset | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(name);
  } catch {
    return undefined;
  }
  function decode(bytes: Uint8Array): string | undefined {
    // The web takes some parts of ISO 8859 for Windows's, which has letters in place of the control codes.
    const isControl = name.startsWith("iso-8859-") && bytes[0] < 0xa0;
    if (bytes[0] < 0x80 || isControl) return bytes.length === 1 ? fromUnits(bytes) : undefined;
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    // Node.js gives a control code for a first byte that it does not know, and the second byte as a letter.
    return /^[^\ufffd\x80-\x9f]$/u.test(text) ? text : undefined;
  }
  let inverse: Map<string, Uint8Array> | undefined;
  return {
    decode,
    encode(character) {
      inverse ??= inverseOf(decode, name);
      return inverse.get(character);
    },
  };
}

function inverseOf(decode: Charset["decode"], name: string): Map<string, Uint8Array> {
  const inverse = new Map<string, Uint8Array>();
  function add(...sequence: number[]): boolean {
    const bytes = Uint8Array.from(sequence);
    const character = decode(bytes);
    if (character !== undefined && !inverse.has(character)) inverse.set(character, bytes);
    return character !== undefined;
  }
  for (let first = 0; first <= 0xff; first++) {
    if (add(first)) continue;
    for (let second = 0x40; second < 0xff; second++) {
      if (!add(first, second) && name === "euc-jp") add(0x8f, first, second);
    }
  }
  return inverse;
}

export function tableCodec(charset: Charset, name: string): Codec {
  const singles = Array.from({ length: 0x100 }, (_, byte) => charset.decode(Uint8Array.of(byte)));
  const pairOf = remembering((pair: number) => charset.decode(Uint8Array.of(pair >> 8, pair & 0xff)));
  const bytesOf = remembering((character: string) => charset.encode(character));
  const longest = LONGEST[name] ?? 2;
  return {
    decode(bytes) {
      const text = new TextSink(bytes.length);
      for (let at = 0; at < bytes.length; ) {
        let length = 1;
        let character = singles[bytes[at]];
        while (character === undefined && length < longest && at + length < bytes.length) {
          character =
            ++length === 2
              ? pairOf((bytes[at] << 8) | bytes[at + 1])
              : charset.decode(bytes.subarray(at, at + length));
        }
        text.add(character ?? rawByte(bytes[at]));
        at += character === undefined ? 1 : length;
      }
      return text.finish();
    },
    encode(text) {
      const bytes = new ByteSink(text.length);
      for (const character of text) {
        const code = character.codePointAt(0) ?? 0;
        if (singles[code] === character || isRawByte(code)) bytes.addByte(code & 0xff);
        else {
          const sequence = bytesOf(character);
          if (sequence === undefined) return code;
          bytes.add(sequence);
        }
      }
      return bytes.finish();
    },
  };
}
