import type { Plugin } from "../plugin/index.js";
import { commonLisp } from "./common-lisp/index.js";
import { control } from "./control/index.js";
import { errors } from "./errors/index.js";
import { hashTables } from "./hash-tables/index.js";
import { laterNames } from "./later-names.js";
import { lists } from "./lists/index.js";
import { loading } from "./loading/index.js";
import { numbers } from "./numbers/index.js";
import { rangeTables } from "./range-tables/index.js";
import { regexps } from "./regexps/index.js";
import { sequences } from "./sequences/index.js";
import { streamFunctions } from "./streams/index.js";
import { strings } from "./strings/index.js";
import { symbols } from "./symbols/index.js";
import { time } from "./time/index.js";
import { types } from "./types/index.js";

export const standardLibrary: readonly Plugin[] = [
  control,
  symbols,
  errors,
  numbers,
  strings,
  hashTables,
  types,
  lists,
  sequences,
  rangeTables,
  regexps,
  streamFunctions,
  time,
  loading,
  commonLisp,
  laterNames,
];
