import { definePlugin } from "@xelisp/interpreter";
import { sequenceStyles } from "@xelisp/interpreter/library";
import type { Part } from "../part.js";
import { hashTables, tableSyntax } from "./hash-tables/index.js";
import { walks } from "./hash-tables/walk.js";
import { items } from "./items.js";
import { alists } from "./lists/alists.js";
import { plists } from "./lists/plists.js";
import { sets } from "./lists/sets.js";
import { tails } from "./lists/tails.js";
import { trees } from "./lists/trees.js";
import { names } from "./names.js";
import { divisions } from "./numbers/division.js";
import { floats } from "./numbers/floats.js";
import { integers } from "./numbers/integers.js";
import { numberTexts } from "./numbers/text.js";
import { records } from "./records.js";
import { arrays } from "./sequences/arrays.js";
import { boolVectors } from "./sequences/bool-vectors.js";
import { conversions } from "./sequences/conversion.js";
import { mapping } from "./sequences/mapping.js";
import { matching } from "./sequences/matching.js";
import { ordering } from "./sequences/ordering.js";
import { symbols } from "./symbols.js";
import { dates } from "./time/dates.js";
import { time } from "./time/index.js";
import { types } from "./types.js";

export const data: Part = {
  plugin: definePlugin({
    name: "gnu-data",
    definitions: [
      ...hashTables,
      ...alists,
      ...plists,
      ...sets,
      ...tails,
      ...trees,
      ...divisions,
      ...floats,
      ...integers,
      ...numberTexts,
      ...records,
      ...arrays,
      ...boolVectors,
      ...conversions,
      ...mapping,
      ...matching,
      ...walks,
      ...ordering,
      ...symbols,
      ...time,
      ...dates,
      ...types,
    ],
    objects: [tableSyntax],
    contributions: [sequenceStyles.of(items)],
  }),
  names,
};
