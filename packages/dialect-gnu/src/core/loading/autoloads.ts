import { type BuiltInLibrary, library } from "../../part.js";

const inFile = (feature: string, functions: string, macros?: string): BuiltInLibrary =>
  library(feature, () => "", functions, macros);

/** What Emacs autoloads from libraries that are not built in. They work where its files are in `load-path`. */
export const EMACS_FILES: readonly BuiltInLibrary[] = [
  inFile("advice", "ad-activate ad-add-advice ad-enable-advice ad-disable-advice", "defadvice"),
  inFile("align", "align align-regexp"),
  inFile("cl-print", "cl-prin1 cl-prin1-to-string cl-print-object"),
  inFile("color", "color-name-to-rgb"),
  inFile("disp-table", "make-display-table"),
  inFile("ewoc", "ewoc-create"),
  inFile("trace", "trace-function trace-function-background"),
  inFile("url-parse", "url-generic-parse-url url-recreate-url"),
  inFile("xml", "xml-parse-file xml-parse-region"),
];
