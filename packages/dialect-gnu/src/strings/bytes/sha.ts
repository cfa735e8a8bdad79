// The digests of FIPS 180-4. They are written out because a browser gives its own only as promises.

import { reserve, spend } from "@xelisp/data";

/** The first 64 bits after the point of a root of each of the first primes, as two words each. */
function rootFractions(count: number, degree: bigint): Int32Array {
  const primes: number[] = [];
  for (let number = 2; primes.length < count; number++)
    if (primes.every((prime) => number % prime !== 0)) primes.push(number);
  return Int32Array.from(
    primes.flatMap((prime) => {
      const power = BigInt(prime) << (64n * degree);
      let root = 0n;
      for (let bit = 1n << 68n; bit > 0n; bit >>= 1n) if ((root | bit) ** degree <= power) root |= bit;
      return [Number(BigInt.asIntN(32, root >> 32n)), Number(BigInt.asIntN(32, root))];
    }),
  );
}

let roots: { readonly square: Int32Array; readonly cube: Int32Array } | undefined;

function constants(): NonNullable<typeof roots> {
  roots ??= { square: rootFractions(16, 2n), cube: rootFractions(80, 3n) };
  return roots;
}

/** Pads `bytes`, and has `absorb` change `state` for each block, whose words start the schedule. */
function digest(
  bytes: Uint8Array,
  blockWords: number,
  state: Int32Array,
  size: number,
  absorb: (state: Int32Array, schedule: Int32Array) => void,
): Uint8Array {
  const blockBytes = 4 * blockWords;
  const length = Math.ceil((bytes.length + 1 + blockBytes / 8) / blockBytes) * blockBytes;
  reserve(length);
  const padded = new Uint8Array(length);
  const view = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  view.setBigUint64(length - 8, BigInt(bytes.length * 8));
  const schedule = new Int32Array(5 * blockWords);
  for (let block = 0; block < length; block += blockBytes) {
    spend(blockWords);
    for (let word = 0; word < blockWords; word++) schedule[word] = view.getInt32(block + 4 * word);
    absorb(state, schedule);
  }
  for (let word = 0; word < state.length; word++) view.setInt32(4 * word, state[word]);
  return padded.subarray(0, size);
}

function rotate(word: number, count: number): number {
  return (word >>> count) | (word << (32 - count));
}

function addTo(state: Int32Array, words: readonly number[]): void {
  for (let index = 0; index < words.length; index++) state[index] += words[index];
}

function absorb1(state: Int32Array, words: Int32Array): void {
  let [a, b, c, d, e] = state;
  for (let step = 0; step < 80; step++) {
    if (step >= 16)
      words[step] = rotate(words[step - 3] ^ words[step - 8] ^ words[step - 14] ^ words[step - 16], 31);
    let mixed: number;
    if (step < 20) mixed = ((b & c) | (~b & d)) + 0x5a827999;
    else if (step < 40) mixed = (b ^ c ^ d) + 0x6ed9eba1;
    else if (step < 60) mixed = ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc;
    else mixed = (b ^ c ^ d) + 0xca62c1d6;
    const sum = (rotate(a, 27) + mixed + e + words[step]) | 0;
    e = d;
    d = c;
    c = rotate(b, 2);
    b = a;
    a = sum;
  }
  addTo(state, [a, b, c, d, e]);
}

function absorb256(state: Int32Array, words: Int32Array): void {
  const { cube } = constants();
  let [a, b, c, d, e, f, g, h] = state;
  for (let step = 0; step < 64; step++) {
    if (step >= 16) {
      const early = words[step - 15];
      const late = words[step - 2];
      words[step] =
        words[step - 16] +
        words[step - 7] +
        (rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3)) +
        (rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10));
    }
    const sum =
      h +
      (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) +
      ((e & f) ^ (~e & g)) +
      cube[2 * step] +
      words[step];
    const next = (sum + (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c))) | 0;
    h = g;
    g = f;
    f = e;
    e = (d + sum) | 0;
    d = c;
    c = b;
    b = a;
    a = next;
  }
  addTo(state, [a, b, c, d, e, f, g, h]);
}

/** One half of a 64-bit word turned right. `own` is that half before, and `other` the other half. */
function turn(own: number, other: number, count: number): number {
  return count < 32
    ? (own >>> count) | (other << (32 - count))
    : (other >>> (count - 32)) | (own << (64 - count));
}

/** Stores at `at` the 64-bit sum whose halves were added up apart, the low ones without sign. */
function storeSum(words: Int32Array, at: number, high: number, low: number): void {
  words[at] = high + Math.floor(low / 2 ** 32);
  words[at + 1] = low;
}

/** One half, the high one for `half` 0, of what a 64-bit word of the schedule adds to a later one. */
function spread(
  words: Int32Array,
  at: number,
  half: number,
  first: number,
  second: number,
  shift: number,
): number {
  const own = words[at + half];
  const other = words[at + 1 - half];
  return (
    turn(own, other, first) ^
    turn(own, other, second) ^
    (half === 0 ? own >>> shift : turn(own, other, shift))
  );
}

/** Each 64-bit word is two words here, the high one first. */
function absorb512(state: Int32Array, words: Int32Array): void {
  const { cube } = constants();
  const held = state.slice();
  const scheduled = (at: number, half: number): number =>
    (words[at - 32 + half] >>> 0) +
    (words[at - 14 + half] >>> 0) +
    (spread(words, at - 30, half, 1, 8, 7) >>> 0) +
    (spread(words, at - 4, half, 19, 61, 6) >>> 0);
  function chosen(at: number, half: number): number {
    const e = held[8 + half];
    const other = held[9 - half];
    const turned = turn(e, other, 14) ^ turn(e, other, 18) ^ turn(e, other, 41);
    const choice = (e & held[10 + half]) ^ (~e & held[12 + half]);
    return (
      (held[14 + half] >>> 0) +
      (turned >>> 0) +
      (choice >>> 0) +
      (cube[at + half] >>> 0) +
      (words[at + half] >>> 0)
    );
  }
  function voted(half: number): number {
    const a = held[half];
    const other = held[1 - half];
    const majority = (a & held[2 + half]) ^ (a & held[4 + half]) ^ (held[2 + half] & held[4 + half]);
    return ((turn(a, other, 28) ^ turn(a, other, 34) ^ turn(a, other, 39)) >>> 0) + (majority >>> 0);
  }

  for (let at = 0; at < 160; at += 2) {
    if (at >= 32) storeSum(words, at, scheduled(at, 0), scheduled(at, 1));
    const [high, low, nextHigh, nextLow] = [chosen(at, 0), chosen(at, 1), voted(0), voted(1)];
    held.copyWithin(2, 0, 14);
    storeSum(held, 8, held[8] + high, (held[9] >>> 0) + low);
    storeSum(held, 0, high + nextHigh, low + nextLow);
  }
  for (let at = 0; at < 16; at += 2)
    storeSum(state, at, state[at] + held[at], (state[at + 1] >>> 0) + (held[at + 1] >>> 0));
}

export function sha1(bytes: Uint8Array): Uint8Array {
  return digest(
    bytes,
    16,
    Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0),
    20,
    absorb1,
  );
}

export function sha2(bytes: Uint8Array, bits: 224 | 256 | 384 | 512): Uint8Array {
  const start = bits % 256 === 0 ? 0 : 16;
  const wide = constants().square.slice(start, start + 16);
  if (bits > 256) return digest(bytes, 32, wide, bits / 8, absorb512);
  return digest(
    bytes,
    16,
    wide.filter((_, index) => index % 2 === (bits === 256 ? 0 : 1)),
    bits / 8,
    absorb256,
  );
}
