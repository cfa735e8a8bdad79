// What the command shares with this package. It is no public API.
export { charsets } from "./disk/charsets.js";
export { isPacked, unpack } from "./disk/reading.js";
