export { formats } from "./formats.js";
export { uriResolver } from "./resolver.js";
