import { copyTree, sublis, subst, substDeep, substIf, treeEqual } from "@xelisp/alists";
import { arg, type Definition, defpredicate, defun } from "../../plugin/index.js";
import { key, match, POLARITIES, predicate } from "../arguments.js";

const tree = arg.any("TREE");
const replacement = arg.any("NEW");
const matching = arg.keywords(match);
const substitution = [replacement, arg.any("OLD"), tree] as const;
const byAlist = [arg.list("ALIST"), tree, matching] as const;
const byPredicate = [replacement, predicate, tree, arg.keywords(key)] as const;

export const trees: readonly Definition[] = [
  defun(
    "subst",
    [...substitution, matching],
    "Return TREE with NEW for each subtree or leaf that matches OLD. What does not change is shared.",
    (fresh, old, root, options) => subst(root, old, fresh, options),
  ),
  defun(
    "nsubst",
    [...substitution, arg.keywords({ ...match, descendStructures: arg.boolean })],
    "Like `subst', in place. DESCEND-STRUCTURES also looks into vectors and hash tables.",
    (fresh, old, root, options) =>
      options.descendStructures
        ? substDeep(root, old, fresh, options)
        : subst(root, old, fresh, { ...options, inPlace: true }),
  ),
  ...POLARITIES.flatMap(({ suffix, phrase, combine }) => [
    defun(
      `subst${suffix}`,
      byPredicate,
      `Like \`subst', for each subtree or leaf that ${phrase}.`,
      (fresh, test, root, options) => substIf(root, combine(test, options.key), fresh),
    ),
    defun(`nsubst${suffix}`, byPredicate, `Like \`subst${suffix}', in place.`, (fresh, test, root, options) =>
      substIf(root, combine(test, options.key), fresh, { inPlace: true }),
    ),
  ]),
  defun(
    "sublis",
    byAlist,
    "Return TREE with each subtree or leaf that is a key of ALIST replaced by its value.",
    (entries, root, options) => sublis(root, entries, options),
  ),
  defun("nsublis", byAlist, "Like `sublis', in place.", (entries, root, options) =>
    sublis(root, entries, { ...options, inPlace: true }),
  ),
  defpredicate(
    "tree-equal",
    [arg.any("TREE1"), arg.any("TREE2"), matching],
    "Return t if the trees have the same shape, and leaves that match.",
    treeEqual,
  ),
  defun(
    "copy-tree",
    [arg.any("ARG"), arg.boolean("VECTORP").optional],
    "Return a copy of every cons of ARG, and with VECTORP of every vector too.",
    (root, vectors) => copyTree(root, { vectors }),
  ),
];
