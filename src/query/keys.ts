/** Keys with brackets, as in `filter[tags][]`. */
import { URIKitError } from "../core/syntax/errors.js";

/** The most pairs of brackets that a key may have. It also bounds all recursion here. */
export const MAX_DEPTH = 32;

/** The error for a key. Only a short and harmless one is quoted. */
export function badKey(key: string, problem: string): URIKitError {
  const name = /^[\w .[\]-]{1,60}$/.test(key) ? `the key "${key}"` : "a key";
  return new URIKitError("invalid-key", `${name} ${problem}`);
}

export function tooDeep(key: string): URIKitError {
  return badKey(key, `is nested deeper than ${MAX_DEPTH} levels`);
}

/** Code that copies the result to an ordinary object would change its prototype by this name. */
export function checkName(name: string, key: string): void {
  if (name === "__proto__") throw badKey(key, "has the name __proto__, which is not safe");
}

/** The names in a key: `a[b][]` has `a`, `b` and `""`. A key of any other form is one name. */
export function splitKey(key: string): string[] {
  let open = key.indexOf("[");
  if (open <= 0 || key.indexOf("]") < open) return [key];
  const names = [key.slice(0, open)];
  while (open < key.length) {
    const close = key.indexOf("]", open);
    if (close < 0 || key[open] !== "[") return [key];
    const name = key.slice(open + 1, close);
    if (name.includes("[")) return [key];
    // One more than the limit is enough to refuse it, if the rest pairs up too.
    if (names.length <= MAX_DEPTH + 1) names.push(name);
    open = close + 1;
  }
  return names;
}
