import { definePlugin } from "@xelisp/interpreter";
import { type BuiltInLibrary, builtInLibraries, library, type Part } from "../part.js";
import benchmark from "./benchmark.el?raw";
import calc from "./calc.el?raw";
import calendar from "./calendar.el?raw";
import cl from "./cl.el?raw";
import eieio from "./eieio.el?raw";
import formatSpec from "./format-spec.el?raw";
import generator from "./generator.el?raw";
import hexUtil from "./hex-util.el?raw";
import iso8601 from "./iso8601.el?raw";
import parseTime from "./parse-time.el?raw";
import ring from "./ring.el?raw";
import rot13 from "./rot13.el?raw";
import thunk from "./thunk.el?raw";
import timeDate from "./time-date.el?raw";
import urlUtil from "./url-util.el?raw";

const libraries: readonly BuiltInLibrary[] = [
  library(
    "benchmark",
    () => benchmark,
    "benchmark-call",
    "benchmark-elapse benchmark-run benchmark-run-compiled",
  ),
  library("calc", () => calc, "calc-eval"),
  library("calendar", () => calendar),
  library("cl", () => cl),
  library("eieio", () => eieio),
  library("format-spec", () => formatSpec, "format-spec"),
  library("generator", () => generator),
  library("hex-util", () => hexUtil),
  library("iso8601", () => iso8601),
  library("parse-time", () => parseTime, "parse-time-string"),
  library("ring", () => ring, "make-ring ring-p"),
  library("rot13", () => rot13, "rot13 rot13-string rot13-region"),
  library("thunk", () => thunk),
  library(
    "time-date",
    () => timeDate,
    "seconds-to-string safe-date-to-time decoded-time-add date-days-in-month",
  ),
  library("url-util", () => urlUtil, "url-hexify-string url-unhex-string url-encode-url"),
  // Their functions are autoloaded with the other commands on text.
  { feature: "thingatpt" },
  { feature: "rect" },
];

/** Small versions of libraries that come with Emacs, for where its files are not in `load-path`. */
export const fallbacks: Part = {
  plugin: definePlugin({
    name: "gnu-fallbacks",
    definitions: [],
    contributions: libraries.map((each) => builtInLibraries.of({ ...each, isFallback: true })),
  }),
  names: {},
};
