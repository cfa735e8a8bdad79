/** A shorter divisor is divided by as quickly as it is measured. */
const LONG = 1n << 4096n;
/** The leading part of a divisor is at least this, and at most 512 bits longer. */
const LEADING = 1n << 256n;
const SHORT_QUOTIENT_BITS = 128n;

/**
 * `top / bottom`. An engine takes as long over a short quotient of two long numbers as over any other, though their
 * leading bits nearly always settle it.
 */
export function bigQuotient(top: bigint, bottom: bigint): bigint {
  if (bottom < LONG || top < 0n) return top / bottom;
  let divisor = bottom;
  let dropped = 0n;
  for (let step = 1n << 23n; step >= 512n; step >>= 1n) {
    const shorter = divisor >> step;
    if (shorter < LEADING) continue;
    divisor = shorter;
    dropped += step;
  }
  const dividend = top >> dropped;
  if (dividend > divisor << SHORT_QUOTIENT_BITS) return top / bottom;
  // Whatever the dropped bits are, the quotient lies between these two.
  const least = dividend / (divisor + 1n);
  return least === (dividend + 1n) / divisor ? least : top / bottom;
}
