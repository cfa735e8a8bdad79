import parse from "s-expression";
import { listLength } from "../../packages/data/dist/index.js";
import { read } from "../../packages/reader/dist/index.js";
import { race } from "./race.mjs";

const BYTES = 5_000_000;

/** An index like a package archive's, as Lisp text and as JSON. It has no vectors, which the peer cannot read. */
function packageIndex() {
  const [lisp, json] = [[], []];
  for (let index = 0, size = 0; size < BYTES; index++) {
    const [name, summary, url] = [
      `package-${index}`,
      `Does "thing" number ${index} well`,
      `https://example.org/${index}`,
    ];
    const commit = (index * 2654435761).toString(16).padStart(40, "0");
    size +=
      lisp[
        lisp.push(
          `(${name} (20240101 ${index}) ((emacs (25 1)) (base (2 ${index % 20}))) ${JSON.stringify(summary)} tar ((:url . "${url}") (:commit . "${commit}") (:keywords "tools" "lisp")))`,
        ) - 1
      ].length;
    const needs = [
      ["emacs", [25, 1]],
      ["base", [2, index % 20]],
    ];
    json.push([name, [20240101, index], needs, summary, "tar", { url, commit, keywords: ["tools", "lisp"] }]);
  }
  return {
    lisp: Buffer.from(`(${lisp.join("\n ")})`).toString(),
    json: Buffer.from(JSON.stringify(json)).toString(),
  };
}

export function measure() {
  const { lisp, json } = packageIndex();
  const [ours, other, native] = race(
    [() => read(lisp, { syntax: "gnu" }), () => parse(lisp), () => JSON.parse(json)],
    7,
  );
  const sizes = new Set([listLength(ours.result), other.result.length, native.result.length]);
  if (sizes.size !== 1) throw new Error("The readers disagree");
  const work = "read of a 5 MB package index";
  return [
    { work, peer: "s-expression", ours: ours.ms, theirs: other.ms },
    { work, peer: "JSON.parse", ours: ours.ms, theirs: native.ms },
  ];
}
