import { LispError, LispString, t, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun, matching } from "@xelisp/interpreter";
import { lookAt, SEARCHES, type SearchKind, search } from "../search.js";
import { workspace } from "../workspace.js";
import { count, inBuffer, position } from "./arguments.js";

function searcher({ name, subject, doc, direction, longest, toRegexp }: SearchKind): Definition {
  return defun(
    name,
    [
      workspace,
      matching,
      arg.text(subject),
      position("LIMIT").optional,
      arg.any("NOERROR").optional,
      count,
      inBuffer,
    ],
    doc,
    (all, state, text, limit, noError = null, times = 1, target): Value => {
      const buffer = all.buffer(target);
      const { point } = buffer;
      const isForward = times * direction > 0;
      const bound = buffer.clamp(limit ?? (isForward ? Infinity : 0));
      if (times !== 0 && (isForward ? bound < point : bound > point))
        throw new LispError("invalid-argument", ["Invalid search limit (wrong side of point)", bound]);
      const pattern = state.pattern(toRegexp?.(text, buffer.syntax) ?? text);
      const end = search(state, buffer, pattern, times * direction, bound, longest);
      if (end === undefined && noError === null) throw new LispError("search-failed", [new LispString(text)]);
      buffer.point = end ?? (noError === t ? point : bound);
      return end ?? null;
    },
  );
}

function looker(name: string, doc: string, { records = true, longest = false }): Definition {
  return defpredicate(
    name,
    [workspace, matching, arg.text("REGEXP"), inBuffer],
    doc,
    (all, state, regexp, target) =>
      lookAt(records ? state : undefined, all.buffer(target), state.pattern(regexp), longest),
  );
}

export const searching: readonly Definition[] = [
  ...SEARCHES.map(searcher),
  defalias("search-forward-regexp", "re-search-forward"),
  defalias("search-backward-regexp", "re-search-backward"),
  looker("looking-at", "Return t if the text after point matches REGEXP, and set the match data.", {}),
  looker("looking-at-p", "Like `looking-at', but leave the match data as it is.", { records: false }),
  looker("posix-looking-at", "Like `looking-at', but find the longest match.", { longest: true }),
  defpredicate(
    "looking-back",
    [workspace, matching, arg.text("REGEXP"), position("LIMIT").optional],
    "Return t if text that ends at point, and starts no earlier than LIMIT, matches REGEXP. Set the match data.",
    ({ current }, state, regexp, limit = 0) => {
      const bound = current.clamp(Math.min(limit, current.point));
      return search(state, current, state.pattern(`\\(?:${regexp}\\)\\=`), -1, bound) !== undefined;
    },
  ),
];
