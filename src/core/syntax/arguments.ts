/** Checks of what callers pass in. */

import { URIKitError } from "./errors.js";
import { MAX_LENGTH, MAX_PIECES } from "./limits.js";

export function wrongType(what: string, expected: string, value: unknown): TypeError {
  const kind =
    typeof value === "object" ? value && (value.constructor?.name ?? "object") : typeof value;
  return new TypeError(`${what} must be ${expected}, not ${kind}`);
}

export function tooLong(limit: number = MAX_LENGTH): URIKitError {
  return new URIKitError("too-long", `the text or its result is longer than ${limit} characters`);
}

/** Returns `value` unless it is longer than `limit`. */
export function checkLength<T extends { readonly length: number }>(
  value: T,
  limit: number = MAX_LENGTH,
): T {
  if (value.length > limit) throw tooLong(limit);
  return value;
}

/** Refuses a `count` of things, such as "pairs", that is above `limit`. */
export function checkCount(count: number, things: string, limit: number = MAX_PIECES): void {
  if (count > limit) throw new URIKitError("too-long", `there are more than ${limit} ${things}`);
}

/** Returns `value` if it is a string within {@link MAX_LENGTH}. */
export function checkString(value: unknown, what: string): string {
  if (typeof value !== "string") throw wrongType(what, "a string", value);
  return checkLength(value);
}

/** Refuses an argument that would be ignored. `suggestion` says what to use instead. */
export function rejectExtraArgument(extra: unknown, suggestion: string): void {
  if (extra !== undefined) throw new TypeError(`there is an argument too many; use ${suggestion}`);
}
