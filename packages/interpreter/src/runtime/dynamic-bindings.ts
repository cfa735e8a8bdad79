import { metered, type Value } from "@xelisp/data";
import type { Place } from "../plugin/lisp.js";
import type { HiddenBinding } from "./frames.js";

export interface Insertion extends HiddenBinding {
  /** Where on the stack it would be, had it not been hidden. */
  readonly index: number;
}

/** The dynamic bindings in force. Whoever stops an error or a `throw` undoes those made on the way to it. */
export class DynamicBindings {
  /** A mark for `unbindTo`. */
  top = 0;
  private readonly places: Place[] = [];
  private readonly saved: (Value | undefined)[] = [];

  bind(place: Place, value: Value | undefined): void {
    const top = this.top;
    this.places[top] = place;
    this.saved[top] = place.value;
    this.top = top + 1;
    place.value = value;
  }

  /** Has `undo` called when the stack is unwound past this point: if need be, even though a limit is exhausted. */
  onUnbind(undo: () => void, when?: "beyond limits"): void {
    this.places[this.top] = new Undo(undo, when !== undefined);
    this.saved[this.top++] = undefined;
  }

  unbindTo(mark: number): void {
    while (this.top > mark) {
      const top = --this.top;
      this.places[top].value = this.saved[top];
    }
  }

  /** Where the value is kept that `place` has outside all its bindings. */
  outermost(place: Place): Place {
    const { places, saved } = this;
    const index = places.findIndex(
      (each) => each === place || (each instanceof Followed && each.place === place),
    );
    if (index < 0 || index >= this.top) return place;
    return {
      get value() {
        return saved[index];
      },
      set value(value) {
        saved[index] = value;
      },
    };
  }

  /** Has `done` called when the outermost binding of `place`, which must have one, has been undone. */
  afterOutermost(place: Place, done: () => void): void {
    this.places[this.places.indexOf(place)] = new Followed(place, done);
  }

  /** Makes the bindings of `from` restore `to` instead. */
  move(from: Place, to: Place): void {
    for (let index = 0; index < this.top; index++) {
      if (this.places[index] === from) this.places[index] = to;
    }
  }

  /** Makes bindings in the middle of the stack, as if they had been made in their time. They come innermost first. */
  insert(insertions: readonly Insertion[]): void {
    const { places, saved } = this;
    let from = this.top;
    for (const { place, isBorrowed } of insertions) if (!isBorrowed) this.bind(place, place.value);
    let to = this.top;
    /** For each place, its outermost binding among those that have been passed. */
    const nextInside = new Map<Place, number>();
    for (const { index, place, value, isBorrowed } of insertions) {
      while (from > index) {
        places[--to] = places[--from];
        saved[to] = saved[from];
        nextInside.set(places[to], to);
      }
      const inside = nextInside.get(place);
      const old = inside === undefined ? place.value : saved[inside];
      if (inside === undefined) place.value = value;
      else saved[inside] = value;
      if (isBorrowed) continue;
      places[--to] = place;
      saved[to] = old;
      nextInside.set(place, to);
    }
  }

  /** Lets go of the values that finished bindings still refer to. */
  trim(): void {
    this.places.length = this.saved.length = this.top;
  }
}

/** Stands on the stack for `place`, and calls `done` once that has its value back. */
class Followed implements Place {
  constructor(
    readonly place: Place,
    private readonly done: () => void,
  ) {}

  set value(restored: Value | undefined) {
    this.place.value = restored;
    this.done();
  }
}

/** Stands on the stack for something to do. Unbinding only stores values, so a store is what sets it off. */
class Undo implements Place {
  constructor(
    private readonly undo: () => void,
    private readonly isFree: boolean,
  ) {}

  set value(_restored: Value | undefined) {
    if (this.isFree) metered(undefined, this.undo);
    else this.undo();
  }
}
