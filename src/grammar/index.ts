export { compose } from "../core/syntax/compose.js";
export { getCompiledPattern, match, parse, type ReferenceParts } from "./match.js";
export { formatPatterns, patterns, patternsNoNames } from "./patterns.js";
export { type Options, resolve } from "./resolve.js";
export type { RuleName } from "./rules.js";
