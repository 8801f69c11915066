/** Keys with brackets, as in `filter[tags][]`. */
import { describeNamed, URIKitError } from "../core/syntax/errors.js";

/** The most pairs of brackets that a key may have. It also bounds all recursion here. */
export const MAX_DEPTH = 32;

/** The error for a key. Only a short and harmless one is quoted. */
export function badKey(key: string, problem: string): URIKitError {
  return new URIKitError("invalid-key", `${describeNamed("key", key)} ${problem}`);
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
    const close = nextBracket(key, open + 1);
    if (key[open] !== "[" || close === key.length || key[close] !== "]") return [key];
    // One more than the limit is enough to refuse it, if the rest pairs up too.
    if (names.length <= MAX_DEPTH + 1) names.push(key.slice(open + 1, close));
    open = close + 1;
  }
  return names;
}

/** The offset of the first bracket from `start` on, or the length of the text. */
export function nextBracket(text: string, start: number): number {
  let at = start;
  while (at < text.length && text[at] !== "[" && text[at] !== "]") at++;
  return at;
}
