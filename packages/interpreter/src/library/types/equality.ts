import { eq, eqHash, eql, eqlHash, equal, equalHash, equalp, equalpHash, type Value } from "@xelisp/data";
import { arg, type Definition, defalias, defpredicate, defun } from "../../plugin/index.js";

const objects = [arg.any("OBJECT1"), arg.any("OBJECT2")] as const;

function hashFunction(test: string, hash: (value: Value) => number): Definition {
  return defun(
    `${test}-hash`,
    [arg.any("OBJECT")],
    `Return a fixnum for OBJECT that is the same for all objects \`${test}' to it.`,
    hash,
  );
}

export const equality: Definition[] = [
  defpredicate("eq", objects, "Return t if OBJECT1 and OBJECT2 are the same object.", eq, {
    primitive: "eq",
  }),
  defpredicate(
    "eql",
    objects,
    "Return t if the objects are `eq', or numbers of the same type and value.",
    eql,
    {
      primitive: "eql",
    },
  ),
  defpredicate(
    "equal",
    objects,
    "Return t if the objects are `eql', or have the same type and `equal' contents.",
    equal,
    { primitive: "equal" },
  ),
  defpredicate(
    "equalp",
    objects,
    "Like `equal', but ignore case, the types of numbers, and whether an array is a vector, string or bit vector.",
    equalp,
  ),
  hashFunction("eq", eqHash),
  hashFunction("eql", eqlHash),
  hashFunction("equal", equalHash),
  hashFunction("equalp", equalpHash),
  defalias("sxhash", "equal-hash"),
];
