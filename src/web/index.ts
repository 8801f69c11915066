export { type CleanOptions, cleanURL } from "./clean.js";
export { type DefaultSchemeOptions, withDefaultScheme } from "./default-scheme.js";
export { type FoundURL, findURLs } from "./find.js";
export { TRACKING_PARAMS } from "./tracking.js";
