import { definePlugin } from "@xelisp/interpreter";
import { type Part, shared } from "../part.js";

export const data: Part = {
  plugin: definePlugin({ name: "gnu-data", definitions: [] }),
  names:
    shared(`car cdr cons list consp null not atom listp eq eql equal + - * / < > = <= >= 1+ 1- length nth nthcdr cadr cddr
    append reverse nreverse mapcar mapc memq member assq assoc concat format stringp symbolp vector aref aset setcar setcdr`),
};
