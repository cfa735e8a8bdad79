import { sublis, subst, treeEqual } from "@xelisp/alists";
import { arg, type Definition, defpredicate, defun } from "@xelisp/interpreter";
import { match, withEql } from "../arguments.js";

const tree = arg.any("TREE");
const byItem = [arg.any("NEW"), arg.any("OLD"), tree, arg.keywords(match)] as const;
const byAlist = [arg.list("ALIST"), tree, arg.keywords(match)] as const;

export const trees: readonly Definition[] = [
  defun(
    "cl-subst",
    byItem,
    "Return TREE with NEW for each subtree or leaf that matches OLD. See `cl-find'.",
    (fresh, old, root, options) => subst(root, old, fresh, withEql(options)),
  ),
  defun("cl-nsubst", byItem, "Like `cl-subst', in place.", (fresh, old, root, options) =>
    subst(root, old, fresh, { ...withEql(options), inPlace: true }),
  ),
  defun(
    "cl-sublis",
    byAlist,
    "Do `cl-subst' with each (OLD . NEW) of ALIST at once.",
    (entries, root, options) => sublis(root, entries, withEql(options)),
  ),
  defun("cl-nsublis", byAlist, "Like `cl-sublis', in place.", (entries, root, options) =>
    sublis(root, entries, { ...withEql(options), inPlace: true }),
  ),
  defpredicate(
    "cl-tree-equal",
    [arg.any("TREE1"), arg.any("TREE2"), arg.keywords(match)],
    "Return t if the trees have the same shape, and leaves that match.",
    (first, second, options) => treeEqual(first, second, withEql(options)),
  ),
];
