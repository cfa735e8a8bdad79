import { type BuiltInLibrary, library } from "../../part.js";
import source from "./progress.el?raw";

export const progressReporters: BuiltInLibrary = library(
  "subr",
  () => source,
  `make-progress-reporter progress-reporter-update progress-reporter-force-update progress-reporter-done
   progress-reporter--for`,
  "dotimes-with-progress-reporter dolist-with-progress-reporter",
);
