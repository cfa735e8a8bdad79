import { spend } from "@xelisp/data";

const BLOCK_BYTES = 64;
const LENGTH_BYTES = 8;
/** Four for each round, taken in turn. */
const ROTATIONS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

let sines: Int32Array | undefined;

function absorb(state: Int32Array, bytes: Uint8Array, end: number): void {
  sines ??= Int32Array.from({ length: 64 }, (_, step) => Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32));
  const view = new DataView(bytes.buffer, bytes.byteOffset, end);
  for (let block = 0; block < end; block += BLOCK_BYTES) {
    spend(4);
    let [a, b, c, d] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      let mixed: number;
      if (round === 0) mixed = (b & c) | (~b & d);
      else if (round === 1) mixed = (b & d) | (c & ~d);
      else mixed = round === 2 ? b ^ c ^ d : c ^ (b | ~d);
      const word = round === 0 ? step : round === 1 ? 5 * step + 1 : round === 2 ? 3 * step + 5 : 7 * step;
      const sum = (a + mixed + sines[step] + view.getInt32(block + 4 * (word & 15), true)) | 0;
      const rotation = ROTATIONS[4 * round + (step & 3)];
      a = d;
      d = c;
      c = b;
      b = (b + ((sum << rotation) | (sum >>> (32 - rotation)))) | 0;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
}

/** The digest of RFC 1321, in hexadecimal. It is written out because browsers have no MD5. */
export function md5(bytes: Uint8Array): string {
  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
  const left = bytes.length % BLOCK_BYTES;
  absorb(state, bytes, bytes.length - left);

  const ending = new Uint8Array(left < BLOCK_BYTES - LENGTH_BYTES ? BLOCK_BYTES : 2 * BLOCK_BYTES);
  ending.set(bytes.subarray(bytes.length - left));
  ending[left] = 0x80;
  new DataView(ending.buffer).setBigUint64(ending.length - LENGTH_BYTES, BigInt(bytes.length * 8), true);
  absorb(state, ending, ending.length);

  const hex = (word: number, shift: number): string =>
    ((word >>> shift) & 0xff).toString(16).padStart(2, "0");
  return Array.from(state, (word) => hex(word, 0) + hex(word, 8) + hex(word, 16) + hex(word, 24)).join("");
}
