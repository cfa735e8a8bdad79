import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

export const text: Part = {
  plugin: definePlugin({ name: "gnu-text", definitions: [] }),
  names: shared(`
    bufferp buffer-live-p current-buffer set-buffer buffer-list get-buffer get-buffer-create generate-new-buffer
    buffer-name kill-buffer buffer-size narrow-to-region widen save-current-buffer save-excursion save-restriction
    with-current-buffer with-temp-buffer insert buffer-substring buffer-substring-no-properties buffer-string
    delete-region erase-buffer point point-min point-max bobp eobp bolp eolp goto-char forward-char backward-char
    forward-line skip-chars-forward skip-chars-backward looking-at looking-at-p re-search-forward search-forward
    re-search-backward search-backward markerp make-marker point-marker copy-marker set-marker marker-position
    make-local-variable make-variable-buffer-local kill-local-variable setq-local local-variable-p
    make-syntax-table syntax-table standard-syntax-table set-syntax-table with-syntax-table modify-syntax-entry
  `),
};
