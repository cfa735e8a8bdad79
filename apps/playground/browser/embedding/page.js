import { gnu } from "@xelisp/dialect-gnu";
import { createInterpreter } from "@xelisp/interpreter";

async function loader(path) {
  const response = await fetch(path);
  return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
}

const lisp = createInterpreter({ dialect: gnu, loader });
await lisp.evaluateAsync(`(push "/lisp" load-path) (require 'greeting)`);
const greeting = lisp.call("greeting", [["ann", "bo"]], { convert: true });
const stopped = await lisp
  .evaluateAsync("(while t)", { signal: AbortSignal.timeout(50) })
  .catch((error) => error);
document.querySelector("output").textContent = `${greeting} ${stopped.name}`;
