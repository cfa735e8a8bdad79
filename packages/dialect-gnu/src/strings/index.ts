import { definePlugin } from "@xelisp/interpreter";
import { regexpRules } from "@xelisp/interpreter/library";
import { gnuRules } from "@xelisp/regexp";
import { builtInLibraries, library, type Part, shared } from "../part.js";
import { building } from "./building.js";
import { base64 } from "./bytes/base64.js";
import { coding } from "./bytes/coding.js";
import { codingSystems } from "./bytes/coding-systems.js";
import { digests } from "./bytes/digests.js";
import repertoire from "./bytes/repertoire.el?raw";
import { byteStrings } from "./bytes/strings.js";
import { cases } from "./case.js";
import { comparison } from "./comparison.js";
import { completion, completionTables } from "./completion.js";
import { format } from "./format/index.js";
import { replacing } from "./regexps/replacing.js";
import { searching } from "./regexps/searching.js";
import { shaping } from "./shaping.js";
import { caseTables } from "./tables/case-tables.js";
import { charTables } from "./tables/char-tables.js";
import { charTableSyntax } from "./tables/notation.js";
import { categories } from "./unicode/categories.js";
import { normalization } from "./unicode/normalization.js";
import { characterProperties } from "./unicode/properties.js";
import { widths } from "./width.js";
import { words } from "./words.js";

/** Characters, strings, regexps on strings, and char tables. */
export const strings: Part = {
  plugin: definePlugin({
    name: "gnu-strings",
    definitions: [
      [building, cases, comparison, completion, format, shaping, widths, words],
      [searching, replacing],
      [base64, byteStrings, coding, codingSystems, digests],
      [caseTables, charTables],
      [categories, characterProperties, normalization],
    ].flat(2),
    objects: [charTableSyntax],
    contributions: [
      regexpRules.of(gnuRules),
      builtInLibraries.of(completionTables),
      builtInLibraries.of(
        library(
          "mule",
          () => repertoire,
          `find-charset-string find-coding-systems-string find-coding-systems-region prefer-coding-system
          set-default-coding-systems set-language-environment`,
        ),
      ),
      builtInLibraries.of({ feature: "ucs-normalize" }),
    ],
  }),
  names: shared(
    `string= string< string-equal string-lessp clear-string store-substring save-match-data case-fold-search`,
  ),
};
