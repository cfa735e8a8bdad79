export type { Match } from "./match.js";
export { type AnyOfOptions, anyOf } from "./optimize.js";
export { type MatchOptions, Pattern } from "./pattern.js";
export { quote } from "./quote.js";
export { expandReplacement, type ReplacementOptions } from "./replacement.js";
export { gnuRules, type RegexpRules } from "./rules.js";
export type { Text } from "./subject.js";
export { emacsLispSyntax, type Syntax, standardSyntax } from "./syntax.js";
export { type TranslateOptions, toRegExp } from "./translate.js";
