import { definePlugin } from "@xelisp/interpreter";
import { builtInLibraries, type Part } from "../part.js";
import { assertions } from "./assertions.js";
import { batch } from "./batch.js";
import fixtures from "./ert-x.el?raw";
import { explainers } from "./explain.js";
import { records } from "./records.js";
import { running } from "./running.js";
import { tests } from "./tests.js";

/** ERT, the framework for tests. */
export const ert: Part = {
  plugin: definePlugin({
    name: "gnu-ert",
    definitions: [assertions, batch, explainers, records, running, tests].flat(),
    contributions: [
      builtInLibraries.of({
        feature: "ert-x",
        source: () => fixtures,
        macros: ["ert-with-temp-file", "ert-with-temp-directory"],
      }),
    ],
  }),
  names: {},
};
