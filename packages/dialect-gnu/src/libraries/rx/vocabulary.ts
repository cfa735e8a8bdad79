import { arrayToList, Cons, symbol, type Value } from "@xelisp/data";
import { type Definition, defvar } from "@xelisp/interpreter";
import { namesOf } from "./names.js";

const codes = (kind: "syntaxes" | "categories") => (): Value =>
  arrayToList([...namesOf(kind)].map(([name, code]) => new Cons(symbol(name), code.charCodeAt(0))));

/** The tables of Emacs's rx that packages read, to translate its forms themselves. */
export const vocabulary: readonly Definition[] = [
  defvar(
    "rx--builtin-forms",
    () => arrayToList([...namesOf("operators").keys()].map(symbol)),
    "The names of the operators of `rx'.",
  ),
  defvar("rx--syntax-codes", codes("syntaxes"), "For each name of a syntax class in `rx', its character."),
  defvar("rx--categories", codes("categories"), "For each name of a category in `rx', its character."),
];
