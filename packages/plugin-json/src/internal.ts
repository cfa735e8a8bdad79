// What the gnu dialect builds its JSON functions on. It is no part of the plugin's API.

export { type Constants, type Fault, type ParseOptions, Parser } from "./parse.js";
export { type Member, Serializer } from "./serialize.js";
