import { LispString, reserve, spend, spendBulk } from "@xelisp/data";
import { arg, definePlugin, defineState, defpredicate, defun } from "@xelisp/interpreter";

const hoard = defineState((): unknown[] => []);
const [text, vector] = [arg.string("STRING"), arg.vector("VECTOR")];

/** Builtins with each kind of fault that the audit must find, and sound ones that it must not blame. */
export const faulty = definePlugin({
  name: "faulty",
  definitions: [
    defun("faulty-loop", [arg.natural("N")], "Counts nothing.", (count) => {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += index;
      return sum;
    }),
    defun("faulty-endless", [], "Never ends.", () => {
      for (;;);
    }),
    defun("faulty-square", [vector], "Counts only the outer loop.", (items) => {
      spendBulk(items.length);
      return items.filter((item) => items.indexOf(item) > 0).length;
    }),
    defun("faulty-search", [text], "Leaves the loop to JavaScript.", (string) => string.text.indexOf("?")),
    defpredicate("faulty-compare", [text, text], "Leaves it to an operator.", (a, b) => a.text === b.text),
    defun(
      "faulty-option",
      [arg.keywords({ inVector: arg.vector })],
      "Only with a keyword.",
      ({ inVector = [] }) => inVector.indexOf(null),
    ),
    defun("faulty-copy", [vector], "Counts the work alone.", (items) => {
      spend(items.length);
      return [...items];
    }),
    defun("faulty-hoard", [hoard], "Keeps a little at each call.", (kept) => kept.push(new Uint8Array(256))),
    defun("sound-copy", [vector], "Counts the bytes.", (items) => {
      reserve(8 * items.length);
      return [...items];
    }),
    defun(
      "sound-case",
      [text],
      "Its result counts itself.",
      (string) => new LispString(string.text.toUpperCase()),
    ),
  ],
});
