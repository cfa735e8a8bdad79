import { LispError, LispString, outOfRange, sliceString, spendBulk, t, type Value } from "@xelisp/data";
import { sharedIfEmpty } from "@xelisp/data/internal";
import {
  arg,
  type Definition,
  defalias,
  defineState,
  defpredicate,
  defun,
  matching,
} from "@xelisp/interpreter";
import {
  lookAt,
  SEARCHES,
  type SearchKind,
  search,
  skipLimit,
  skipSets,
  workspace,
} from "@xelisp/plugin-buffers/model";
import { failure } from "../core/errors/failure.js";
import { markedLike } from "../strings/characters.js";
import { position } from "./arguments.js";
import { asTaken } from "./bytes.js";

function searcher({ name, subject, doc, direction, longest, toRegexp }: SearchKind): Definition {
  const options = [
    position("LIMIT").optional,
    arg.any("NOERROR").optional,
    arg.fixnum("COUNT").optional,
  ] as const;
  return defun(
    name,
    [workspace, matching, arg.string(subject), ...options],
    doc,
    ({ current }, state, string, limit, noError = null, times = 1): Value => {
      const { point } = current;
      const isForward = times * direction > 0;
      if (limit !== undefined && (isForward ? limit < point : limit > point))
        throw failure("Invalid search bound (wrong side of point)");
      if (times === 0) state.record([point, point], current);
      const bound = current.clamp(limit ?? (isForward ? current.max : current.min));
      const { text } = string;
      spendBulk(text.length);
      const pattern = state.pattern(toRegexp?.(text, current.syntax) ?? text);
      const end = search(state, current, pattern, times * direction, bound, longest);
      if (end === undefined && noError === null) throw new LispError("search-failed", [string]);
      current.point = end ?? (noError === t ? point : bound);
      return end ?? null;
    },
  );
}

function looker(name: string, doc: string, longest: boolean): Definition {
  return defpredicate(
    name,
    [workspace, matching, arg.text("REGEXP"), arg.boolean("INHIBIT-MODIFY").optional],
    doc,
    ({ current }, state, regexp, isQuiet) =>
      lookAt(isQuiet ? undefined : state, current, state.pattern(regexp), longest),
  );
}

function groupReader(name: string, doc: string, hasProperties: boolean): Definition {
  return defun(
    name,
    [workspace, matching, arg.fixnum("NUM"), arg.string("STRING").optional],
    doc,
    ({ current }, { positions }, group, string) => {
      if (group < 0) throw outOfRange(group, 0);
      if (2 * group >= positions.length || positions[2 * group] < 0) return null;
      const start = positions[2 * group];
      const end = positions[2 * group + 1];
      if (string === undefined)
        return asTaken(
          current,
          hasProperties ? current.extract(start, end) : new LispString(current.substring(start, end)),
        );
      if (start > end || end > string.length) throw outOfRange(string, start, end);
      return sharedIfEmpty(
        hasProperties ? sliceString(string, start, end) : markedLike(string, string.substring(start, end)),
      );
    },
  );
}

const sets = defineState(() => skipSets(false));

function skipper(direction: "forward" | "backward"): Definition {
  return defun(
    `skip-chars-${direction}`,
    [workspace, sets, arg.text("STRING"), position("LIM").optional],
    `Move point ${direction} over the characters in STRING, but not past LIM. Return the distance moved.\nSTRING is like the inside of [...] in a regexp, but a backslash quotes.`,
    ({ current }, setFor, text, limit) => setFor(text).skip(current, skipLimit(current, direction, limit)),
  );
}

export const searching: readonly Definition[] = [
  ...SEARCHES.map(searcher),
  defalias("search-forward-regexp", "re-search-forward"),
  defalias("search-backward-regexp", "re-search-backward"),
  looker(
    "looking-at",
    "Return t if the text after point matches REGEXP. Set the match data, unless INHIBIT-MODIFY.",
    false,
  ),
  looker("posix-looking-at", "Like `looking-at', but find the longest match.", true),
  defpredicate(
    "looking-at-p",
    [workspace, matching, arg.text("REGEXP")],
    "Like `looking-at', but leave the match data as it is.",
    ({ current }, state, regexp) => lookAt(undefined, current, state.pattern(regexp)),
  ),
  defpredicate(
    "looking-back",
    [workspace, matching, arg.text("REGEXP"), position("LIMIT").optional, arg.boolean("GREEDY").optional],
    "Return t if text that ends at point, and starts no earlier than LIMIT, matches REGEXP. Set the match data.\nGREEDY then takes in earlier characters for as long as they match too.",
    ({ current }, state, regexp, limit = current.min, isGreedy) => {
      const { point, max } = current;
      if (limit > point) throw failure("Invalid search bound (wrong side of point)");
      const start = search(state, current, state.pattern(`\\(?:${regexp}\\)\\=`), -1, current.clamp(limit));
      if (start === undefined || !isGreedy) return start !== undefined;
      const toEnd = state.pattern(`\\(?:${regexp}\\)\\'`);
      try {
        current.max = point;
        current.point = start - 1;
        while (current.point >= current.min && lookAt(state, current, toEnd)) current.point--;
      } finally {
        Object.assign(current, { point, max });
      }
      return true;
    },
  ),
  groupReader(
    "match-string",
    "Return the text of group NUM of the last match, or nil if it took no part.\nGive STRING if the match was in a string; otherwise the text comes from the current buffer.",
    true,
  ),
  groupReader("match-string-no-properties", "Like `match-string', without the properties.", false),
  skipper("forward"),
  skipper("backward"),
];
