export { commonLisp } from "./dialect.js";
