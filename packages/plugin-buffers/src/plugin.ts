import { deferror, definePlugin, editors, type Plugin, streamResolvers } from "@xelisp/interpreter";
import { base64 } from "./builtins/base64.js";
import { bufferFunctions } from "./builtins/buffers.js";
import { editing } from "./builtins/editing.js";
import { expressions } from "./builtins/expressions.js";
import { lines } from "./builtins/lines.js";
import { markers } from "./builtins/markers.js";
import { matchingLines } from "./builtins/matching-lines.js";
import { motion } from "./builtins/motion.js";
import { searching } from "./builtins/searching.js";
import { syntaxTables } from "./builtins/syntax.js";
import { variables } from "./builtins/variables.js";
import { streamOf } from "./streams.js";
import { workspace } from "./workspace.js";

/** Text buffers as scripts use them. */
export const buffers: Plugin = definePlugin({
  name: "buffers",
  overrides: ["make-string-output-stream", "get-output-stream-string"],
  yields: `backward-up-list base64-decode-region base64-encode-region buffer-file-coding-system count-matches
  delete-matching-lines delete-non-matching-lines flush-lines forward-comment how-many indent-tabs-mode keep-lines
  parse-partial-sexp skip-chars-quote syntax-ppss with-disposable-buffer word-search-backward
  word-search-forward`.split(/\s+/),
  definitions: [
    deferror("editing-error", "Invalid operation during editing", ["invalid-operation"]),
    deferror("beginning-of-buffer", "Beginning of buffer", ["editing-error"]),
    deferror("end-of-buffer", "End of buffer", ["editing-error"]),
    deferror("buffer-read-only", "Buffer is read-only", ["editing-error"]),
    ...bufferFunctions,
    ...editing,
    ...motion,
    ...lines,
    ...expressions,
    ...markers,
    ...searching,
    ...matchingLines,
    ...base64,
    ...syntaxTables,
    ...variables,
  ],
  contributions: [editors.of((lisp) => lisp.state(workspace)), streamResolvers.of(streamOf)],
  // Some variables belong to the current buffer from the start.
  setup: (lisp) => void lisp.state(workspace),
});
