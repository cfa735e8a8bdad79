/** A point at which plugins add to a feature that another plugin owns. Read it with `lisp.facet`. */
export class Facet<T> {
  /** What a plugin lists in its `contributions`. */
  of(value: T): Contribution<T> {
    return { facet: this, value };
  }
}

export interface Contribution<T = unknown> {
  readonly facet: Facet<T>;
  readonly value: T;
}

export function defineFacet<T>(): Facet<T> {
  return new Facet();
}
