export { formats } from "./formats.js";
export { type AjvComponents, uriResolver } from "./resolver.js";
