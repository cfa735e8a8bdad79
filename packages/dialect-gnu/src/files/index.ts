import { definePlugin } from "@xelisp/interpreter";
import { builtInLibraries, library, type Part } from "../part.js";
import source from "./files.el?raw";
import { names } from "./names.js";
import packages from "./package.el?raw";
import processes from "./processes.el?raw";

const FILE_FUNCTIONS = `file-attribute-type file-attribute-link-number file-attribute-user-id file-attribute-group-id
  file-attribute-access-time file-attribute-modification-time file-attribute-status-change-time file-attribute-size
  file-attribute-modes file-attribute-inode-number file-attribute-device-number file-accessible-directory-p
  file-equal-p file-in-directory-p directory-empty-p directory-files-and-attributes directory-files-recursively
  wildcard-to-regexp file-expand-wildcards locate-dominating-file locate-file substitute-in-file-name make-empty-file
  copy-directory cd find-file-noselect find-file save-buffer write-file batch-byte-compile mkdir chmod
  temporary-file-directory file-chase-links`;

const PROCESS_FUNCTIONS = `process-lines-handling-status process-lines process-lines-ignore-status
  call-process-shell-command shell-command-to-string shell-command substitute-env-vars parse-colon-path`;

/** File names, and what is built on the files and processes that only a plugin can give. */
export const files: Part = {
  plugin: definePlugin({
    name: "gnu-files",
    definitions: names,
    contributions: [
      builtInLibraries.of(library("files", () => source, FILE_FUNCTIONS)),
      builtInLibraries.of(library("env", () => processes, PROCESS_FUNCTIONS, "with-environment-variables")),
      builtInLibraries.of({
        ...library("package", () => packages, "package-initialize package-installed-p"),
        isFallback: true,
      }),
    ],
  }),
  names: {},
};
