/** Parses and checks keys with brackets, such as `filter[tags][]`. */
import { describeNamed, URIKitError } from "../core/syntax/errors.js";

/** The maximum number of bracket pairs in a key. It also bounds the recursion in this folder. */
export const MAX_DEPTH = 32;

/** Returns an error about a key. The key is quoted only if it is short and cannot be a secret. */
export function badKey(key: string, problem: string): URIKitError {
  return new URIKitError("invalid-key", `${describeNamed("key", key)} ${problem}`);
}

export function tooDeep(key: string): URIKitError {
  return badKey(key, `is nested deeper than ${MAX_DEPTH} levels`);
}

/** Rejects `__proto__`, which would change the prototype of an object that it is copied to. */
export function checkName(name: string, key: string): void {
  if (name === "__proto__") throw badKey(key, "has the name __proto__, which is not safe");
}

/**
 * Splits a key into its names: `a[b][]` becomes `a`, `b` and `""`. A key of any other form, such as
 * `a[b]c`, is a single name.
 */
export function splitKey(key: string): string[] {
  let open = key.indexOf("[");
  if (open <= 0 || key.indexOf("]") < open) return [key];
  const names = [key.slice(0, open)];
  while (open < key.length) {
    const close = nextBracket(key, open + 1);
    if (key[open] !== "[" || close === key.length || key[close] !== "]") return [key];
    // One name above the limit is enough for the caller to reject the key. The loop continues only
    // to check that the remaining brackets are balanced.
    if (names.length <= MAX_DEPTH + 1) names.push(key.slice(open + 1, close));
    open = close + 1;
  }
  return names;
}

/** Returns the offset of the first bracket at or after `start`, or the length of the text. */
export function nextBracket(text: string, start: number): number {
  let at = start;
  while (at < text.length && text[at] !== "[" && text[at] !== "]") at++;
  return at;
}
