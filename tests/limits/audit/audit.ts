import type { InterpreterOptions, Plugin } from "@xelisp/interpreter";
import { withRequired } from "../../lisp/untested.js";
import {
  Bench,
  type Builtin,
  type Call,
  type Measurement,
  start,
  usesState,
  WORK_IN_AN_ITEM,
} from "./bench.js";
import { callsWithOptions, plainCalls } from "./calls.js";
import { footprint } from "./footprint.js";
import { LARGE } from "./samples.js";
import { Stock } from "./stock.js";
import type { Subject } from "./subjects.js";

const SIZE = 2048;
/** What looks uncounted must look so at this size too, where no fixed cost can be taken for growth. */
const CONFIRMING_SIZE = 8 * SIZE;
/** How many times more bytes may stay in use than were counted. */
const BYTES_IN_A_BYTE = 4;
/** A result as small as a float or a closure need not be counted. */
const FREE_BYTES = 128;
const REPEATS = 32;
/** Long calls are made with each large sample in each position only this often. */
const LONG_CALLS = 2;
/** A call that ends in an error shows less, and counts for only part of one. */
const FAILURE_WEIGHT = 1 / 4;
/** A sample is no longer tried in a position where it has this often been of the wrong type. */
const REFUSALS = 2;
const BUFFER_FILLINGS = ["a", " ", "(a b)\n"];

export interface Report {
  readonly builtins: number;
  /** A line for each builtin that leaves something uncounted. */
  readonly faults: string[];
}

function hidesWork({ work, counted }: Measurement, size: number): boolean {
  return work >= size / 2 && counted < Math.max(size / 4, work / WORK_IN_AN_ITEM);
}

function hidesBytes({ bytes, countedBytes }: Measurement, free: number): boolean {
  return bytes > BYTES_IN_A_BYTE * countedBytes + free;
}

/** The builtins of some plugins and of those that they require. */
function builtinsOf(plugins: readonly Plugin[]): Builtin[] {
  const definitions = withRequired(plugins).flatMap((plugin) => plugin.definitions);
  return definitions.filter((each) => "body" in each);
}

class Auditor {
  private readonly shared = new Set<unknown>();
  private readonly stock = new Stock(SIZE);
  private readonly typical: Bench;

  constructor(private readonly options: InterpreterOptions) {
    footprint([start(options)], new Set(), this.shared);
    this.typical = this.bench(new Stock(SIZE));
  }

  /** What the builtin leaves uncounted, if anything. */
  examine(builtin: Builtin): string | undefined {
    const bench = this.bench(this.stock);
    const longCalls = new Map<string, number>();
    const succeeded: Call[] = [];
    const short: Call[] = [];
    const refusals = new Map<string, number>();

    const tryCall = (call: Call): string | undefined => {
      const large = call.flatMap((name, position) => (name in LARGE ? [`${name} ${position}`] : []));
      const uses = (large.length === 0 ? ["none"] : large).map(
        (use) => `${use} ${call.length} ${bench.filling}`,
      );
      if (uses.some((use) => (longCalls.get(use) ?? 0) >= LONG_CALLS)) return undefined;
      const places = call.map((name, position) => `${name} ${position} ${call.length}`);
      if (places.some((place) => (refusals.get(place) ?? 0) >= REFUSALS)) return undefined;
      const measured = bench.measure(builtin, call);
      if (measured.succeeded) succeeded.push(call);
      const place = places[measured.refused];
      if (place !== undefined) refusals.set(place, (refusals.get(place) ?? 0) + 1);
      if (measured.work < SIZE / 2) {
        if (measured.succeeded) short.push(call);
        return undefined;
      }
      const isNewUse = uses.some((use) => (longCalls.get(use) ?? 0) < 1);
      const weight = measured.succeeded ? 1 : FAILURE_WEIGHT;
      for (const use of uses) longCalls.set(use, (longCalls.get(use) ?? 0) + weight);
      const mayHideBytes =
        measured.succeeded && measured.mayKeep && isNewUse && measured.countedBytes < 16 * SIZE;
      const isSuspect =
        hidesWork(measured, SIZE) ||
        (mayHideBytes && hidesBytes(bench.measure(builtin, call, { weighs: true }), SIZE));
      return isSuspect ? this.confirm(builtin, call, bench.filling) : undefined;
    };

    const calls = plainCalls(builtin, this.typical);
    const fillings = bench.hasBuffers && usesState(builtin) && calls.length < 100 ? BUFFER_FILLINGS : ["a"];
    for (const filling of fillings) {
      bench.filling = filling;
      const fault =
        first(calls, tryCall) ?? first(callsWithOptions(builtin, succeeded, this.typical), tryCall);
      if (fault !== undefined) return fault;
    }
    return first(short.slice(0, 1), (call) => this.repeat(builtin, call, bench));
  }

  private confirm(builtin: Builtin, call: Call, filling: string): string | undefined {
    const bench = Object.assign(this.bench(new Stock(CONFIRMING_SIZE)), { filling });
    // The first call pays for what is made once.
    bench.measure(builtin, call);
    const again = bench.measure(builtin, call, { weighs: true });
    const form = `(${[builtin.name, ...call].join(" ")})`;
    if (hidesWork(again, bench.size))
      return `${form} does ${again.work} units of work and counts ${again.counted}`;
    if (hidesBytes(again, bench.size))
      return `${form} keeps ${again.bytes} bytes and counts ${again.countedBytes}`;
    return undefined;
  }

  /** Finds an allocation of a fixed size, which a loop can pile up. */
  private repeat(builtin: Builtin, call: Call, bench: Bench): string | undefined {
    const measured = bench.measure(builtin, call, { weighs: true, times: REPEATS });
    if (!measured.succeeded || !hidesBytes(measured, REPEATS * FREE_BYTES)) return undefined;
    return `(${[builtin.name, ...call].join(" ")}) keeps ${measured.bytes} bytes in ${REPEATS} calls and counts ${measured.countedBytes}`;
  }

  private bench(stock: Stock): Bench {
    return new Bench(this.options, stock, this.shared);
  }
}

function first(calls: readonly Call[], faultOf: (call: Call) => string | undefined): string | undefined {
  for (const call of calls) {
    const fault = faultOf(call);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

/** Examines each builtin whose name matches, in the first subject that has it, or only one share of them. */
export function audit(subjects: readonly Subject[], names: RegExp, share = 0, shares = 1): Report {
  const seen = new Set<Builtin>();
  const faults: string[] = [];
  let builtins = 0;
  for (const subject of subjects) {
    const auditor = new Auditor(subject);
    for (const builtin of builtinsOf([
      ...(subject.dialect.library ?? []),
      ...subject.dialect.plugins,
      ...subject.plugins,
    ])) {
      if (seen.has(builtin) || !names.test(builtin.name)) continue;
      if (seen.add(builtin).size % shares !== share) continue;
      builtins++;
      const fault = auditor.examine(builtin);
      if (fault !== undefined) faults.push(`${subject.dialect.name}: ${fault}`);
    }
  }
  return { builtins, faults };
}
