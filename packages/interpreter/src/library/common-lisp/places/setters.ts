import type { Value } from "@xelisp/data";
import { isNamed } from "../../forms.js";
import type { Phrasing, Writer } from "./place.js";

/** How to store in a call of a function that takes from `min` to `max` arguments. */
export interface Setter {
  readonly min: number;
  readonly max: number;
  readonly write: Writer;
}

/** The places that are the same in every dialect that has their functions, by the function's name. */
export function commonSetters({ form, once, prefix }: Phrasing): Readonly<Record<string, Setter>> {
  /** For a form that does not return the value itself. */
  const byEffect = (min: number, max: number, effect: Writer): Setter => ({
    min,
    max,
    write: (args, value) => once(value, (known) => form("progn", effect(args, known), known)),
  });
  const calling = (count: number, name: string): Setter =>
    byEffect(count, count, (args, value) => form(name, ...args, value));
  const inBuffer = (buffer: Value | undefined, action: Value): Value =>
    buffer === undefined
      ? action
      : form("with-current-buffer", form("or", buffer, form("current-buffer")), action);
  const point = byEffect(0, 1, ([buffer], value) =>
    inBuffer(isNamed(buffer, "t") ? undefined : buffer, form("goto-char", value)),
  );

  return {
    elt: {
      min: 2,
      max: 2,
      write: ([sequence, index], value) =>
        once(value, (item) =>
          form(
            "if",
            form("listp", sequence),
            form("setcar", form("nthcdr", index, sequence), item),
            form("aset", sequence, index, item),
          ),
        ),
    },
    gethash: { min: 2, max: 3, write: ([key, table], value) => form("puthash", key, value, table) },
    [`${prefix}get`]: {
      min: 2,
      max: 3,
      write: ([name, property], value) => form("put", name, property, value),
    },
    [`${prefix}subseq`]: byEffect(2, 3, ([sequence, start, end = null], value) =>
      form(`${prefix}replace`, sequence, value, ":start1", start, ":end1", end),
    ),
    "match-data": calling(0, "set-match-data"),

    point,
    "point-marker": point,
    "point-min": byEffect(0, 0, (_, value) => form("narrow-to-region", value, form("point-max"))),
    "point-max": byEffect(0, 0, (_, value) => form("narrow-to-region", form("point-min"), value)),
    "buffer-string": byEffect(0, 0, (_, value) => form("progn", form("erase-buffer"), form("insert", value))),
    "buffer-substring": byEffect(2, 2, ([start, end], value) => {
      const from = form("goto-char", form("min", start, end));
      return form("save-excursion", form("delete-region", start, end), from, form("insert", value));
    }),
    "buffer-name": byEffect(0, 1, ([buffer], value) => inBuffer(buffer, form("rename-buffer", value))),
    "buffer-modified-p": byEffect(0, 1, ([buffer], value) =>
      inBuffer(buffer, form("set-buffer-modified-p", value)),
    ),
    "current-buffer": calling(0, "set-buffer"),
    "current-column": calling(0, "move-to-column"),
    mark: byEffect(0, 1, (_, value) => form("set-mark", value)),
    "marker-position": calling(1, "set-marker"),
    "marker-insertion-type": calling(1, "set-marker-insertion-type"),

    getenv: calling(1, "setenv"),
    "file-modes": calling(1, "set-file-modes"),
  };
}
