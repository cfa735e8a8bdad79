import { definePlugin, type Plugin } from "../../plugin/index.js";
import { base64 } from "./base64.js";
import { building } from "./building.js";
import { caseFunctions } from "./case.js";
import { characterFunctions } from "./characters.js";
import { coding } from "./coding.js";
import { comparison } from "./comparison.js";
import { completion } from "./completion.js";
import { digests } from "./digests.js";
import { format } from "./format.js";
import { textProperties } from "./text-properties.js";
import { unicode } from "./unicode.js";
import { widths } from "./width.js";

export const strings: Plugin = definePlugin({
  name: "strings",
  features: ["base64", "md5"],
  definitions: [
    ...building,
    ...comparison,
    ...caseFunctions,
    ...characterFunctions,
    ...widths,
    ...base64,
    ...digests,
    ...coding,
    ...unicode,
    ...completion,
    ...textProperties,
    format,
  ],
});
