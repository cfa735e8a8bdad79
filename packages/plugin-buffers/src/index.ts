export { buffers } from "./plugin.js";
