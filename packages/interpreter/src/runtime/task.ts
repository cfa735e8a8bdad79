import { isInteger, LispError } from "@xelisp/data";
import { Halt } from "../plugin/halt.js";
import { DynamicBindings } from "./dynamic-bindings.js";
import { Action, type Frame, type Waiting } from "./frames.js";
import type { Outcome, Result } from "./outcome.js";
import { Signals, type Thrown } from "./signals.js";
import type { Site } from "./site.js";
import type { World } from "./world.js";

/** Abandons the analysis of a form that has not been reached. */
export const TOO_EARLY: Halt = /* @__PURE__ */ new Halt("A form was analysed too early");

const DEFAULT_DEPTH = 10_000;
/** As far as a program can raise it. The frames of so many calls take some hundreds of megabytes. */
const HIGHEST_DEPTH = 1_000_000;
const BEYOND_ANY_DEPTH = 2 ** 29;
/** How much of JavaScript's stack one call takes in the tree tier, for forms nested as deeply as most are. */
export const TREE_FRAME_BYTES = 2500;

/** JavaScript's stack is looked at each time that a builtin calls Lisp this much deeper than before. */
const PROBE_INTERVAL = 16;
const SAFE_DEPTH = 64;
/** Passing this many arguments takes 96 KiB of it, which is room for those levels and for unwinding. */
const PROBE_ARGUMENTS = 12_288;
let probe: undefined[] | undefined;

/**
 * What is running in a world. One task runs at a time, so dynamic bindings can stay in their cells while it waits.
 *
 * Lisp calls nest on JavaScript's stack. When they cannot stay there, they *hand over*: each returns undefined, having
 * added to `handed` the frames that say what it had left to do, and continuation.ts goes on from the heap.
 */
export class Task {
  readonly bindings = new DynamicBindings();
  readonly signals: Signals;

  /**
   * How many Lisp calls are in progress. Lisp code passes its depth along as an argument, and stores it here only
   * before it runs JavaScript that may call Lisp again.
   */
  depth = 0;
  /** The form that called the running builtin. Generated code stores it only for one that may ask. */
  site: Site | undefined = undefined;
  /** The error or `throw` that an undefined outcome stands for, unless frames are being handed over. */
  pending: Thrown | undefined = undefined;
  /** The frames that have been handed over so far, innermost first. Undefined except during a hand-over. */
  handed: Frame[] | undefined = undefined;
  /** The innermost of them, where the reason for the hand-over is a promise. */
  awaited: Waiting | undefined = undefined;
  /**
   * The calls up to this depth must hand over as soon as they can, since the epoch has risen under them or the event
   * loop is owed a turn. They look after each builtin that may cause that, and wherever they count a step.
   */
  staleDepth = 0;
  /** Whether the host made the outermost call asynchronously, with no synchronous call of its own since. */
  canWait = false;
  /** Whether the compiler is analysing a form that may never be reached. No Lisp code may run meanwhile. */
  isLookingAhead = false;

  /** A call that is no deeper than this needs no further check of its depth. */
  ceiling = 0;
  /** The calls up to this depth take no room on JavaScript's stack. */
  floor = 0;
  /** How many calls of the tree tier fit in the stack's budget. */
  readonly treeFrames: number;
  /** The limit, as it was when that was last looked up. */
  maxDepth = DEFAULT_DEPTH;
  private hostLimit: number | undefined = undefined;
  private probedDepth = SAFE_DEPTH;

  constructor(
    private readonly world: World,
    private readonly stackBytes: number,
  ) {
    this.signals = new Signals(world, this);
    this.treeFrames = Math.max(1, Math.min(Math.floor(stackBytes / TREE_FRAME_BYTES), BEYOND_ANY_DEPTH));
    this.setFloor(0);
  }

  /** The limit that the host has set on `depth`. Without one, a program may raise the default. */
  get depthLimit(): number | undefined {
    return this.hostLimit;
  }

  set depthLimit(depth: number | undefined) {
    this.hostLimit = depth;
    this.maxDepth = Math.min(depth ?? DEFAULT_DEPTH, BEYOND_ANY_DEPTH);
    this.setFloor(this.floor);
  }

  setFloor(floor: number): void {
    this.floor = floor;
    // What a program has asked for is forgotten on the way back, since it may have been asked for by a `let`.
    if (floor + this.treeFrames <= DEFAULT_DEPTH && this.hostLimit === undefined)
      this.maxDepth = DEFAULT_DEPTH;
    this.ceiling = Math.min(this.maxDepth, floor + this.treeFrames);
  }

  /** Whether a call above the ceiling can stay on JavaScript's stack, if it takes only `frameBytes` there. */
  hasRoom(depth: number, frameBytes: number): boolean {
    return depth <= this.maxDepth && (depth - this.floor) * frameBytes <= this.stackBytes;
  }

  /** For a call above the ceiling: signals if it is too deep, and otherwise makes it from the heap. */
  deeper(depth: number, call: () => Outcome): undefined {
    if (depth > DEFAULT_DEPTH && this.hostLimit === undefined) {
      const asked = this.world.symbols.named("max-lisp-eval-depth").peek();
      this.maxDepth = Math.min(Math.max(DEFAULT_DEPTH, isInteger(asked) ? Number(asked) : 0), HIGHEST_DEPTH);
    }
    if (depth <= this.maxDepth) return this.defer(depth - 1, call);
    return this.signals.fail(
      new LispError("stack-overflow", ["Calls nest too deeply", this.maxDepth]),
      undefined,
      depth,
    );
  }

  markAllStale(): void {
    this.staleDepth = BEYOND_ANY_DEPTH;
  }

  /** Begins a hand-over, after which `action` gives the outcome that the code at `depth` is waiting for. */
  defer(depth: number, action: () => Outcome): undefined {
    this.handed = [new Action(depth, action)];
    return undefined;
  }

  /** The outcome of a builtin that may have raised the epoch. */
  unlessStale(depth: number, result: Result): Outcome {
    return depth <= this.staleDepth ? this.defer(depth, () => result) : result;
  }

  /** Passes an error or a `throw` on. */
  raise(thrown: Thrown): undefined {
    this.pending = thrown;
    return undefined;
  }

  /**
   * Undoes all the bindings above `mark`, for whoever stops what is pending, and gives that. Undoing one may run a
   * watcher that fails, and then its failure takes the place of anything but a `Halt`.
   */
  unwindTo(mark: number, depth: number): Thrown | undefined {
    let thrown = this.pending;
    while (this.bindings.top > mark) {
      try {
        this.bindings.unbindTo(mark);
      } catch (caught) {
        this.signals.fail(caught, undefined, depth);
        if (!(thrown instanceof Halt)) thrown = this.pending;
      }
    }
    this.pending = thrown;
    return thrown;
  }

  /** Call it before JavaScript calls Lisp. It has the stack overflow now, while there is room for every cleanup. */
  prepareToNest(): void {
    if (this.isLookingAhead) throw TOO_EARLY;
    // Shallow calls are safe, and a walk over a tree goes up and down among them all the time.
    if (this.depth < this.probedDepth) this.probedDepth = Math.max(this.depth, SAFE_DEPTH);
    if (this.depth < this.probedDepth + PROBE_INTERVAL) return;
    probe ??= new Array(PROBE_ARGUMENTS).fill(undefined);
    Reflect.apply(() => {}, undefined, probe);
    this.probedDepth = this.depth;
  }
}
