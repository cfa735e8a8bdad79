export {
  type Alist,
  assoc,
  assocIf,
  assq,
  type Entry,
  rassoc,
  rassocIf,
  remassoc,
  remrassoc,
} from "./assoc.js";
export {
  type CanonicalOptions,
  canonicalizePlist,
  type Plist,
  type PlistComparison,
  plistEntries,
  plistGet,
  plistPut,
  plistRemove,
  plistsEqual,
} from "./plist.js";
export { copyTree, sublis, subst, substDeep, substIf, type TreeOptions, treeEqual } from "./tree.js";
