import { LispString, spend, spendBulk, type Value } from "@xelisp/data";
import { foldCase } from "@xelisp/data/internal";
import { mismatch } from "@xelisp/sequences";

/** An entry of a collection. */
export interface Candidate {
  readonly name: string;
  /** What a predicate is called with. */
  readonly args: readonly Value[];
}

export interface CompletionOptions {
  readonly ignoresCase: boolean;
  /** Is asked only about candidates whose names fit. */
  accepts(candidate: Candidate): boolean;
}

const folder = ({ ignoresCase }: CompletionOptions) => (ignoresCase ? foldCase : String);

/** The names that start with `prefix`, in the order of `candidates`. */
export function allCompletions(
  prefix: string,
  candidates: readonly Candidate[],
  options: CompletionOptions,
): string[] {
  const fold = folder(options);
  const start = fold(prefix);
  spend(candidates.length);
  spendBulk(candidates.length * prefix.length);
  return candidates
    .filter((each) => fold(each.name).startsWith(start) && options.accepts(each))
    .map(({ name }) => name);
}

/** Whether `text` is itself one of the names. */
export function isCompletion(
  text: string,
  candidates: readonly Candidate[],
  options: CompletionOptions,
): boolean {
  const fold = folder(options);
  const wanted = fold(text);
  spend(candidates.length);
  spendBulk(candidates.length * text.length);
  return candidates.some((each) => fold(each.name) === wanted && options.accepts(each));
}

/**
 * The longest start that all completions have: true where `prefix` is the only one, and false where there is
 * none. If case is ignored, that of a whole name is preferred, and then that of `prefix`.
 */
export function tryCompletion(
  prefix: string,
  candidates: readonly Candidate[],
  options: CompletionOptions,
): string | boolean {
  const names = allCompletions(prefix, candidates, options);
  if (names.every((name) => name === prefix)) return names.length > 0;
  const fold = folder(options);
  const [first, ...others] = names.map((name) => new LispString(fold(name)));
  const shared = others.reduce(
    (least, other) => Math.min(least, mismatch(first, other) ?? least),
    first.length,
  );
  const whole = names.filter((name) => new LispString(name).length === shared);
  if (whole.length === 0 && shared === new LispString(prefix).length) return prefix;
  const models = whole.length > 0 ? whole : names;
  return new LispString(models.find((name) => name.startsWith(prefix)) ?? models[0]).slice(0, shared);
}
