export { type FlattenOptions, flattenPairs } from "./flatten.js";
export { type NestedQuery, type NestedValue, nestPairs } from "./nest.js";
