/**
 * Support for deep copies of references. A function such as lodash's `cloneDeep` copies the prototype
 * and the public properties of a value, but not its private fields. The text of such a copy is
 * therefore rebuilt from its components.
 */
import type { Components } from "../syntax/components.js";
import { recompose } from "../syntax/compose.js";

/**
 * Stores `text` in a property of `value` if it cannot be rebuilt from `parts`. That happens only after
 * `copyWith`: for example, the path `#1` is kept as it was given but is printed as `%231`.
 */
export function keepText<Value>(value: Value, text: string, parts: Components): Value {
  if (text !== recompose(parts)) Object.assign(Object(value), { "~text": text });
  return value;
}

/** Returns the text of a deep copy of a reference. */
export function textOfCopy(copy: Components & { readonly "~text"?: string }): string {
  return copy["~text"] ?? recompose(copy);
}
