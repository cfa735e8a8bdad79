// @ts-check
import { parseAst } from "rolldown/parseAst";
import { edited } from "./edits.mjs";

/** A bundler sees for itself that these do nothing. Wrapping a function or a class would also lose its name. */
const INERT = /^(Literal|Identifier|(Arrow)?FunctionExpression|ClassExpression)$/;

/**
 * `"sideEffects": false` lets a bundler drop whole files, which is no use once they are one. This makes the same
 * promise of each top-level constant, by computing it in a call that is marked as pure.
 * @type {import("rolldown").Plugin}
 */
export const pureConstants = {
  name: "pure-constants",
  renderChunk(code) {
    const values = parseAst(code)
      .body.flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
      .flatMap(({ init }) => (init === null || INERT.test(init.type) ? [] : [init]));
    const edits = values.flatMap(({ start, end }) => {
      const value = code.slice(start, end);
      // Arithmetic on literals stays in sight, for bundlers to fold.
      if (/^[\d\s*+-]+$/.test(value)) return [];
      // V8 compiles a `function` in parentheses at once, where it would parse an arrow function twice.
      return [{ start, end, text: `/* @__PURE__ */ (function () { return (${value}); })()` }];
    });
    return edited(code, { start: 0, end: code.length }, edits);
  },
};
