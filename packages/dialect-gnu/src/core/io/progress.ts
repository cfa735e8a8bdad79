import type { BuiltInLibrary } from "../../part.js";
import source from "./progress.el?raw";

export const progressReporters: BuiltInLibrary = {
  feature: "subr",
  source: () => source,
  functions: [
    "make-progress-reporter",
    "progress-reporter-update",
    "progress-reporter-force-update",
    "progress-reporter-done",
    "progress-reporter--for",
  ],
  macros: ["dotimes-with-progress-reporter", "dolist-with-progress-reporter"],
};
