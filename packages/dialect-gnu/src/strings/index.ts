import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

/** Characters, strings, regexps on strings, and char tables. */
export const strings: Part = {
  plugin: definePlugin({ name: "gnu-strings", definitions: [] }),
  names: {
    ...shared(`string char-to-string make-string string-to-char string-to-list string-to-vector string= string<
      string-equal string-lessp compare-strings upcase downcase capitalize upcase-initials string-match
      string-match-p match-beginning match-end match-data set-match-data save-match-data replace-match
      replace-regexp-in-string split-string regexp-quote case-fold-search string-width char-equal
      string-prefix-p string-suffix-p`),
    substring: "subseq",
  },
};
