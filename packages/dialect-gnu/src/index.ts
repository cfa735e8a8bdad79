export { gnu } from "./dialect.js";
