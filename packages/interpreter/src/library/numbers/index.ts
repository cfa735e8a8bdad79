import { Float } from "@xelisp/data";
import { definePlugin, type Plugin } from "../../plugin/index.js";
import { arithmetic } from "./arithmetic.js";
import { bits } from "./bits.js";
import { comparison } from "./comparison.js";
import { constants } from "./constants.js";
import { integers } from "./integers.js";
import { powers } from "./powers.js";
import { random } from "./random.js";
import { roundingFunctions } from "./rounding.js";
import { textConversions } from "./text.js";

export const numbers: Plugin = definePlugin({
  name: "numbers",
  features: ["bignum", "ratio", "lisp-float-type"],
  definitions: [
    ...arithmetic,
    ...comparison,
    ...roundingFunctions,
    ...bits,
    ...integers,
    ...powers,
    ...random,
    ...constants,
    ...textConversions,
  ],
  // Were `e` declared special, no closure could capture a variable of that common name.
  setup: (lisp) => lisp.cell("e").set(new Float(Math.E)),
});
