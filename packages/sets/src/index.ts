export { ndifference, nexclusiveOr, nintersection, nunion } from "./destructive.js";
export { adjoin, member, memberIf, memq } from "./member.js";
export { difference, exclusiveOr, intersection, isSubset, union } from "./operations.js";
export type { AnySet, SetOptions } from "./types.js";
