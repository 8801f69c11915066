export { type CleanOptions, cleanURL } from "./clean.js";
export { type DefaultSchemeOptions, withDefaultScheme } from "./default-scheme.js";
export { type FoundURL, findURLs } from "./find.js";
export { type RedactTextOptions, redactText } from "./redact-text.js";
export { SECRET_PARAMS } from "./secret-params.js";
export { TRACKING_PARAMS } from "./tracking.js";
