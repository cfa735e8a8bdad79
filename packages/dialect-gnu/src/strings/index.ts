import { definePlugin } from "@xelisp/interpreter";
import { regexpRules } from "@xelisp/interpreter/library";
import { gnuRules } from "@xelisp/regexp";
import { type Part, shared } from "../part.js";
import { building } from "./building.js";
import { byteStrings } from "./bytes/strings.js";
import { cases } from "./case.js";
import { comparison } from "./comparison.js";
import { format } from "./format.js";
import { replacing } from "./regexps/replacing.js";
import { searching } from "./regexps/searching.js";
import { shaping } from "./shaping.js";
import { widths } from "./width.js";

/** Characters, strings, regexps on strings, and char tables. */
export const strings: Part = {
  plugin: definePlugin({
    name: "gnu-strings",
    definitions: [
      [building, cases, comparison, format, shaping, widths],
      [searching, replacing],
      [byteStrings],
    ].flat(2),
    contributions: [regexpRules.of(gnuRules)],
  }),
  names: shared(
    `string= string< string-equal string-lessp clear-string store-substring save-match-data case-fold-search`,
  ),
};
