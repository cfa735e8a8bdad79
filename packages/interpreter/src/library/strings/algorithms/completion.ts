import { LispString, spend, spendBulk, type Value } from "@xelisp/data";
import { foldCase } from "@xelisp/data/internal";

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

/** How many code points all the texts have in common at their start. */
function sharedLength(texts: readonly string[]): number {
  const [first] = texts;
  let units = first.length;
  for (const text of texts) {
    let same = 0;
    while (same < units && text.charCodeAt(same) === first.charCodeAt(same)) same++;
    spendBulk(same);
    // Two characters may share the first half of their pairs.
    units = (first.codePointAt(same - 1) ?? 0) > 0xffff ? same - 1 : same;
  }
  return new LispString(first.slice(0, units)).length;
}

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
  const shared = sharedLength(options.ignoresCase ? names.map(foldCase) : names);
  const whole = names.filter((name) => name.length <= 2 * shared && new LispString(name).length === shared);
  if (whole.length === 0 && shared === new LispString(prefix).length) return prefix;
  const models = whole.length > 0 ? whole : names;
  return new LispString(models.find((name) => name.startsWith(prefix)) ?? models[0]).slice(0, shared);
}
