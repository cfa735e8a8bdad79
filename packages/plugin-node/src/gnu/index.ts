import { definePlugin, defvar, type Plugin } from "@xelisp/interpreter";
import { gnuContents } from "./contents.js";
import { gnuEnvironment } from "./environment.js";
import { gnuFiles } from "./files.js";
import { gnuProcesses } from "./processes.js";
import { gnuUsers } from "./users.js";

/** What is the same in both Emacsen. The dialect has the functions on names itself. */
const SHARED = `file-exists-p file-directory-p file-regular-p file-readable-p file-executable-p file-writable-p
  file-symlink-p file-truename file-newer-than-file-p make-directory make-temp-name with-temp-file
  coding-system-for-write buffer-file-coding-system set-buffer-file-coding-system command-line-args
  command-line-args-left path-separator kill-emacs-hook kill-emacs emacs-pid read-string
  read-from-minibuffer user-full-name`;

const argv = defvar("argv", null, "Another name for `command-line-args-left'.");

/** The plugin as GNU Emacs has it, from the one for XEmacs. */
export function forGnu(usual: Plugin): Plugin {
  const shared = new Set(SHARED.split(/\s+/));
  return definePlugin({
    ...usual,
    variants: {},
    overrides: ["default-directory", "temporary-file-directory"],
    definitions: [
      ...usual.definitions.filter(({ name }) => shared.has(name)),
      ...[gnuContents, gnuEnvironment, gnuFiles, gnuProcesses, gnuUsers].flat(),
      argv,
    ],
    setup(lisp) {
      usual.setup?.(lisp);
      lisp.cell("argv").aliasTo(lisp.cell("command-line-args-left"));
      if (process.platform === "linux") lisp.cell("system-type").set(lisp.obarray.intern("gnu/linux"));
    },
  });
}
