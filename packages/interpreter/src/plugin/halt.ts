/** Ends the whole evaluation. Lisp cannot catch it, and the cleanup forms of `unwind-protect` do not run. */
export class Halt extends Error {
  override name = "Halt";
}
