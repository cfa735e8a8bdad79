import type { Parameter, Positional } from "@xelisp/interpreter";
import type { Bench, Builtin, Call } from "./bench.js";
import { LARGE, SMALL } from "./samples.js";

const MOST_CALLS = 1200;
const CALLS_WITH_OPTIONS = 60;
const NAMES = [...Object.keys(SMALL), ...Object.keys(LARGE)];
/** What is worth giving to a macro. */
const FORMS = ["nil", "symbol", "short-list", "letters", "long-symbol", "symbols", "alist", "list-of-large"];

type Conversion = Positional["type"];
const accepted = new WeakMap<Bench, Map<Conversion, string[]>>();

/** The samples that pass a declared type's check. */
function samplesOf(type: Conversion, bench: Bench): string[] {
  const known = accepted.get(bench) ?? new Map<Conversion, string[]>();
  const names = known.get(type) ?? NAMES.filter((name) => accepts(type, name, bench));
  accepted.set(bench, known.set(type, names));
  return names;
}

function accepts({ convert, calls }: Conversion, name: string, bench: Bench): boolean {
  if (calls) return name.startsWith("always");
  const value = bench.sample(name, 0);
  try {
    if (value !== undefined) convert?.(value, bench.lisp);
    return value !== undefined;
  } catch {
    return false;
  }
}

/** The same picks in every run. */
function picker(): <T>(items: readonly T[]) => T {
  let seed = 1;
  return (items) => {
    seed = (seed * 48271) % 2147483647;
    return items[seed % items.length];
  };
}

/** Every way to take one of each of `choices`, or else a sample of the ways. */
function combinations(choices: readonly string[][]): Call[] {
  if (choices.reduce((count, names) => count * names.length, 1) <= MOST_CALLS) {
    return choices.reduce<Call[]>(
      (calls, names) => calls.flatMap((call) => names.map((name) => [...call, name])),
      [[]],
    );
  }
  const pick = picker();
  const alike = NAMES.map((name) => choices.map((names) => (names.includes(name) ? name : pick(names))));
  return [...alike, ...Array.from({ length: MOST_CALLS }, () => choices.map(pick))];
}

function choicesOf(parameters: readonly Parameter[], role: Positional["role"], bench: Bench): string[][] {
  return parameters.flatMap((each) => (each.role === role ? [samplesOf(each.type, bench)] : []));
}

/** Calls with the required arguments, and with one or two of any rest. `typical` only tells which samples fit. */
export function plainCalls({ kind, parameters }: Builtin, typical: Bench): Call[] {
  const required = choicesOf(parameters, "required", typical);
  const skipped = choicesOf(parameters, "optional", typical).map(() => ["nil"]);
  const withRest = choicesOf(parameters, "rest", typical).flatMap((rest) => [[rest], [rest, rest]]);
  const shapes = [required, ...withRest.map((rest) => [...required, ...skipped, ...rest])];
  const isUsed = (name: string) => kind !== "macro" || FORMS.includes(name);
  return shapes.flatMap((choices) => combinations(choices.map((names) => names.filter(isUsed))));
}

/** Calls that add optional and keyword arguments to some that have `succeeded`. */
export function callsWithOptions(
  { parameters }: Builtin,
  succeeded: readonly Call[],
  typical: Bench,
): Call[] {
  const required = choicesOf(parameters, "required", typical).length;
  const optional = choicesOf(parameters, "optional", typical).map((names) => ["nil", ...names]);
  const keywords = parameters.flatMap((each) => (each.role === "keywords" ? Object.entries(each.types) : []));
  if (succeeded.length === 0 || optional.length + keywords.length === 0) return [];
  const pick = picker();
  const base = () => pick(succeeded).slice(0, required);
  const alone = optional.flatMap((names, index) =>
    names.map((name) => [...base(), ...Array(index).fill("nil"), name]),
  );
  const mixed = Array.from({ length: CALLS_WITH_OPTIONS }, () => {
    const call = [...base(), ...optional.map(pick)];
    if (keywords.length === 0) return call;
    const [key, type] = pick(keywords);
    const keyword = `:${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return [...call, keyword, pick(["nil", ...samplesOf(type, typical)])];
  });
  return [...alone, ...mixed];
}
