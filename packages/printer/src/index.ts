export type { PrettyOptions, PrintOptions } from "./options.js";
export { pretty, print } from "./print.js";
