import type { Piece } from "./tree.js";

/** Where the items of a piece go when it does not fit on one line. Indents count from its opener's end. */
export interface Style {
  /** How many items share the first line. */
  readonly header: number;
  indent(index: number): number;
  /** Whether the item starts a line whether or not it would fit on the last. */
  breaksAt(index: number): boolean;
}

/** The forms that have a body, by the number of arguments before it. */
const HEADERS: readonly RegExp[] = [
  /^(progn|ignore-errors|save-[a-z-]+|with-temp-buffer|with-output-to-string|eval-(when|and)-compile)$/,
  /^((lexical-)?let[f]?\*?|lambda|while|when|unless|do(list|times)|catch|block|e?(type)?case|[fp]?case|flet|labels|(symbol-)?macrolet|prog1|unwind-protect|handler-case|def(var|const|custom|struct|parameter)|with-.+)$/,
  /^(def(un|macro|subst)\*?|do\*?|condition-case|destructuring-bind|multiple-value-bind|prog2)$/,
];
/** After a longer name, arguments line up below the name and not beside it. */
const MAX_NAME = 24;

function isAtom(piece: Piece): boolean {
  return piece.close === "";
}

export function styleOf({ open, items }: Piece, room: number): Style {
  const [head] = items;
  const isKeyword = (index: number): boolean => isAtom(items[index]) && items[index].open.startsWith(":");
  const startsEntry = (index: number): boolean => !isKeyword(index - 1) || isKeyword(index);
  const isCall = /(^|[^s#])\($/.test(open) && isAtom(head) && /^(?![-+.]?\d)[^"?#:]/.test(head.open);
  const name = isCall ? head.open.toLowerCase() : "";
  const header = HEADERS.findIndex((names) => names.test(name));
  if (header >= 0) return { header: header + 1, indent: () => 1, breaksAt: () => true };
  if (name === "if") return { header: 2, indent: (index) => (index === 2 ? 3 : 1), breaksAt: () => true };

  // Atoms fill their lines, as words do. Anything else gets a line each, after its keyword if it has one.
  const isFilled = items.every(isAtom) && !items.some((_, index) => isKeyword(index));
  const breaksAt = (index: number): boolean => !isFilled && startsEntry(index);
  const hangs = isCall && !isFilled && name.length <= Math.min(MAX_NAME, room / 3);
  return hangs
    ? { header: 2, indent: () => name.length + 1, breaksAt }
    : { header: 1, indent: () => 0, breaksAt };
}
