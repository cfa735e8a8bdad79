/** A name with an identity. `new LispSymbol(name)` is uninterned: no other symbol is `eq` to it. */
export class LispSymbol {
  readonly name: string;
  /** Whether reading the name gives this symbol. */
  readonly interned: boolean;

  constructor(name: string, interned = false) {
    this.name = name;
    this.interned = interned;
  }
}

const symbols = /* @__PURE__ */ new Map<string, LispSymbol>();

/** The one symbol of this name. `nil` is `null`. */
export function intern(name: string): LispSymbol | null {
  return name === "nil" ? null : symbol(name);
}

/** `intern` for a name that is known not to be `nil`. */
export function symbol(name: string): LispSymbol {
  let found = symbols.get(name);
  if (found === undefined) {
    if (name === "nil") throw new RangeError("nil is null, not a LispSymbol: use intern");
    found = new LispSymbol(name, true);
    symbols.set(name, found);
  }
  return found;
}

/** The canonical true value. */
export const t: LispSymbol = /* @__PURE__ */ symbol("t");

/** True for `nil` too, as in Lisp. */
export function isSymbol(value: unknown): value is LispSymbol | null {
  return value === null || value instanceof LispSymbol;
}

export function isKeyword(value: unknown): value is LispSymbol & { readonly interned: true } {
  return value instanceof LispSymbol && value.interned && value.name.startsWith(":");
}

export function symbolName(value: LispSymbol | null): string {
  return value === null ? "nil" : value.name;
}
