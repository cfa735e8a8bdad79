import { Canon } from "./canon.js";
import { detach } from "./detach.js";
import { countBytes } from "./meter.js";

const SYMBOL_BYTES = 100;

/** A name with an identity. `new LispSymbol(name)` is uninterned: no other symbol is `eq` to it. */
export class LispSymbol {
  readonly name: string;
  /** Whether reading the name gives this symbol. */
  readonly interned: boolean;

  constructor(name: string, interned = false) {
    countBytes(SYMBOL_BYTES + name.length);
    this.name = detach(name);
    this.interned = interned;
  }
}

const symbols = /* @__PURE__ */ new Canon<string, LispSymbol>(
  ({ name }) => name,
  ({ name }) => SYMBOL_BYTES + name.length,
);

/** The one symbol of this name. `nil` is `null`. A symbol that nothing refers to is collected. */
export function intern(name: string): LispSymbol | null {
  return name === "nil" ? null : symbol(name);
}

/** `intern` for a name that is known not to be `nil`. */
export function symbol(name: string): LispSymbol {
  const found = symbols.get(name);
  if (found !== undefined) return found;
  if (name === "nil") throw new RangeError("nil is null, not a LispSymbol: use intern");
  return symbols.add(new LispSymbol(name, true));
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
