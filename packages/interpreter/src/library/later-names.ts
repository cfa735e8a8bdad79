import { definePlugin, type Plugin } from "../plugin/index.js";

/** What the library has gained since its first release. A name that is added to any group is added here too. */
export const laterNames: Plugin = definePlugin({
  name: "later-names",
  yields: `array-dimension-limit array-rank-limit array-total-size-limit bigfloatp bit-vector-total-size-limit
  byte-compile call-arguments-limit canonicalize-number char-code-limit char-table-type
  char-table-type-list char-to-unicode completion-regexp-list copy-symbol decode-char degrees-to-radians
  display-error emacs-version encode-char format-into hash-table-rehash-size hash-table-rehash-threshold
  indirect-variable md5 multiple-values-limit print-string-length quote-maybe radians-to-degrees
  regexp-opt reset-char-table run-hook-wrapped set-time-zone-rule sleep-for string-total-size-limit
  substring-no-properties test-completion unicode-to-char user-variable-p valid-char-table-type-p
  variable-alias`.split(/\s+/),
});
