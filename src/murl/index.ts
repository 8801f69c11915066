export { decode, decodeQuery, encode, encodeQuery, SAFE_CHARS } from "./coding.js";
export { QueryKeyError, URIValueError } from "./errors.js";
export { Murl } from "./murl.js";
export type { Credentials } from "./rules.js";
export { assembleURL, divideURL, type URLSections } from "./sections.js";
