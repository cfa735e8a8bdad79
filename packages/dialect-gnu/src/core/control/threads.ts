import { type BuiltInLibrary, library } from "../../part.js";
import source from "./threads.el?raw";

export const threads: BuiltInLibrary = library(
  "threads",
  () => source,
  `make-thread threadp thread-name thread-live-p thread-join thread-yield thread-last-error current-thread all-threads
  make-mutex mutexp mutex-name mutex-lock mutex-unlock make-condition-variable condition-variable-p condition-name
  condition-mutex condition-wait condition-notify`,
  "with-mutex",
);
