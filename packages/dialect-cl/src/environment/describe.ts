import { isSymbol, LispString, symbol, type Value } from "@xelisp/data";
import { arg, type Definition, defvalues, type Lisp, reference } from "@xelisp/interpreter";
import { Structure } from "../data/structures.js";
import { show } from "../io/format/format.js";
import { output } from "../io/streams.js";

function details(lisp: Lisp, value: Value): string[] {
  const text = (each: Value): string => lisp.state(show)(each, true);
  if (value instanceof Structure)
    return value.type.slotNames.flatMap((slot, index) =>
      slot ? [`${text(slot)} = ${text(value.fields[index])}`] : [],
    );
  if (!isSymbol(value)) return [];
  const cell = lisp.cell(value);
  const [held, operator] = [cell.peek(), lisp.describeFunction(value)];
  const docs = [
    cell.getProperty("variable-documentation"),
    operator && lisp.call(reference("documentation"), value),
  ];
  const [variableDoc, functionDoc] = docs.map((doc) =>
    doc instanceof LispString ? doc.text.split("\n") : [],
  );
  return [
    ...(held === undefined ? [] : [`Its value is ${text(held)}.`, ...variableDoc]),
    ...(operator === undefined
      ? []
      : [`It names a ${operator.kind} of (${operator.parameters}).`, ...functionDoc]),
  ].filter((line) => line !== "");
}

export const describing: readonly Definition[] = [
  defvalues(
    "describe",
    [arg.lisp, arg.any("OBJECT"), arg.any("STREAM").optional],
    "Write the type of OBJECT, the slots of a structure, and the value and function of a symbol. Return no values.",
    (lisp, value, stream) => {
      const [out, toText] = [lisp.state(output), lisp.state(show)];
      const head = `${toText(value, true)} is of type ${toText(lisp.call(symbol("type-of"), value), true)}.`;
      const lines = [head, ...details(lisp, value).map((line) => `  ${line}`)];
      out.writeOwnLine(stream, lines.join("\n"));
      return [];
    },
  ),
];
