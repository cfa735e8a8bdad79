// What a dialect builds on: the standard library to pick from, and the parts that it is made of.

export {
  form,
  formOf,
  isCallTo,
  isConstant,
  letStar,
  progn,
  quote,
  splitBody,
  temporary,
} from "./library/forms.js";
export { standardLibrary } from "./library/index.js";
