/** Checks the types and sizes of arguments. */

import { URIKitError } from "./errors.js";
import { MAX_LENGTH, MAX_PIECES } from "./limits.js";

/** Returns an error such as "the text must be a string, not number". */
export function wrongType(what: string, expected: string, value: unknown): TypeError {
  const kind =
    typeof value === "object" ? value && (value.constructor?.name ?? "object") : typeof value;
  return new TypeError(`${what} must be ${expected}, not ${kind}`);
}

export function tooLong(limit: number = MAX_LENGTH): URIKitError {
  return new URIKitError("too-long", `the text or its result is longer than ${limit} characters`);
}

/** Returns `value`, or throws if it is longer than `limit`. */
export function checkLength<T extends { readonly length: number }>(
  value: T,
  limit: number = MAX_LENGTH,
): T {
  if (value.length > limit) throw tooLong(limit);
  return value;
}

/** Throws if `count` is above `limit`. `things` names what was counted, such as "pairs". */
export function checkCount(count: number, things: string, limit: number = MAX_PIECES): void {
  if (count > limit) throw new URIKitError("too-long", `there are more than ${limit} ${things}`);
}

/** Returns `value`, or throws unless it is a string of at most {@link MAX_LENGTH} code units. */
export function checkString(value: unknown, what: string): string {
  if (typeof value !== "string") throw wrongType(what, "a string", value);
  return checkLength(value);
}

/**
 * Throws if an argument was passed that would be ignored. `suggestion` says what to use instead.
 */
export function rejectExtraArgument(extra: unknown, suggestion: string): void {
  if (extra !== undefined) throw new TypeError(`there are too many arguments; use ${suggestion}`);
}
