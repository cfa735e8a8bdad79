import { commonLisp } from "@xelisp/dialect-cl";
import { createInterpreter, xemacs } from "@xelisp/interpreter";
import { buffers } from "@xelisp/plugin-buffers";
import { json } from "@xelisp/plugin-json";
import { node } from "@xelisp/plugin-node";
import { expect, test } from "vitest";
import { specialForms } from "../../packages/interpreter/src/analysis/special-forms/index.js";
import { referenceOf } from "./reference.js";

test("docs/reference.md says what the declarations do", async () => {
  const optional = [buffers, node, json];
  const standard = createInterpreter({ plugins: optional });
  const cl = createInterpreter({ dialect: commonLisp });
  const sections = [
    ...[specialForms, ...xemacs.plugins, ...optional].map((plugin) => [plugin, standard]),
    [commonLisp.plugins.at(-1), cl],
  ];
  await expect(referenceOf(sections)).toMatchFileSnapshot("../../docs/reference.md");
});
