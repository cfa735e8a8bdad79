import { Float } from "@xelisp/data";
import { type Definition, defconst, defvar } from "../../plugin/index.js";

const LEAST_NORMALIZED = 2.2250738585072014e-308;

function float(name: string, value: number, doc: string): Definition {
  return defconst(name, new Float(value), doc);
}

export const constants: Definition[] = [
  defconst("most-positive-fixnum", Number.MAX_SAFE_INTEGER, "The largest integer that is not a bignum."),
  defconst("most-negative-fixnum", Number.MIN_SAFE_INTEGER, "The smallest integer that is not a bignum."),
  float("most-positive-float", Number.MAX_VALUE, "The largest finite float."),
  float("most-negative-float", -Number.MAX_VALUE, "The smallest finite float."),
  float("least-positive-float", Number.MIN_VALUE, "The positive float nearest to zero."),
  float("least-negative-float", -Number.MIN_VALUE, "The negative float nearest to zero."),
  float(
    "least-positive-normalized-float",
    LEAST_NORMALIZED,
    "The positive float of full precision nearest to zero.",
  ),
  float(
    "least-negative-normalized-float",
    -LEAST_NORMALIZED,
    "The negative float of full precision nearest to zero.",
  ),
  float("float-epsilon", Number.EPSILON, "The distance from 1.0 to the next float above it."),
  float("float-negative-epsilon", Number.EPSILON / 2, "The distance from 1.0 to the next float below it."),
  float("degrees-to-radians", Math.PI / 180, "The radians in a degree."),
  float("radians-to-degrees", 180 / Math.PI, "The degrees in a radian."),
  defvar("pi", new Float(Math.PI), "The circumference of a circle divided by its diameter."),
];
