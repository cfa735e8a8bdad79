import { LispError, LispString, symbol } from "@xelisp/data";
import { type ArgumentType, arg, deferror, definePlugin, defun, type Plugin } from "@xelisp/interpreter";
import { Parser } from "./parse.js";
import { Serializer } from "./serialize.js";

/** An argument that is one of a few symbols, as its name. */
function oneOf<const Name extends string>(...names: Name[]): ArgumentType<Name> {
  return arg.converted((value) => {
    const name = names.find((each) => value === symbol(each));
    if (name === undefined)
      throw new LispError("invalid-constant", [`Expected one of ${names.join(", ")}`, value]);
    return name;
  });
}

const constants = { nullObject: arg.any, falseObject: arg.any };

/** `json-parse-string` and `json-serialize`. */
export const json: Plugin = definePlugin({
  name: "json",
  features: ["json"],
  // That dialect has these functions built in.
  variants: { gnu: () => definePlugin({ name: "json" }) },
  definitions: [
    deferror("json-error", "JSON error"),
    deferror("json-parse-error", "Could not parse JSON", ["json-error"]),
    defun(
      "json-parse-string",
      [
        arg.text("STRING"),
        arg.keywords({
          objectType: oneOf("hash-table", "alist", "plist"),
          arrayType: oneOf("array", "list"),
          ...constants,
        }),
      ],
      `Return the data of the JSON text STRING. OBJECT-TYPE is \`hash-table' (the default), \`alist' or \`plist'.
ARRAY-TYPE is \`array' (the default) or \`list'. NULL-OBJECT and FALSE-OBJECT are :null and :false by default.`,
      (text, options) => new Parser(text, options).whole(),
    ),
    defun(
      "json-serialize",
      [arg.any("OBJECT"), arg.keywords(constants)],
      "Return OBJECT as JSON text. A vector is an array, and a hash table, an alist or a plist is an object.",
      (value, options) => new LispString(new Serializer(options).write(value)),
    ),
  ],
});

export default json;
