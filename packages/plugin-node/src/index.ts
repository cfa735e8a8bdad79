export { loader } from "./loader.js";
export { node } from "./plugin.js";
export { Exit } from "./process.js";
