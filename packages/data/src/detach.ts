// An engine makes a slice of a string by pointing into it, and so a short slice keeps a long source alive.

/** V8 copies a slice that is shorter than this. */
const SHORTEST_SHARED = 13;
const HARMLESS_SOURCE = 256;

/** The same text, in storage of its own. */
export function detach(text: string): string {
  // Joining makes a plain copy, where `+` would only refer to the halves.
  return text.length < SHORTEST_SHARED ? text : [text.charAt(0), text.slice(1)].join("");
}

/**
 * Takes a `part` that was cut from `source`, and detaches it unless both lengths lie between the same powers of
 * two. So no chain of cuts keeps more than twice its text alive, and taking off a little at a time stays linear.
 */
export function detachFrom(source: string, part: string): string {
  const mayShare = source.length < HARMLESS_SOURCE || Math.clz32(source.length) === Math.clz32(part.length);
  return mayShare ? part : detach(part);
}
