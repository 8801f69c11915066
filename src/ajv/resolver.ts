/**
 * Ajv files schemas under their `$id` as written, and finds them again by what this module returns.
 * So nothing outside the fragment is checked, escaped or normalised: any change would lose them.
 */

import { transform } from "../core/operations/resolve.js";
import { checkLength, checkString } from "../core/syntax/arguments.js";
import { endAt } from "../core/syntax/boundaries.js";
import { ALLOWED, ESCAPE } from "../core/syntax/characters.js";
import { COMPONENTS, type Component, split } from "../core/syntax/components.js";
import { recompose } from "../core/syntax/compose.js";
import { encode, escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";
import { TextWriter } from "../core/syntax/text-writer.js";

/** Components as Ajv has them, where an absent one is left out. */
export interface AjvComponents extends Partial<Record<Exclude<Component, "port">, string>> {
  port?: string | number;
}

/** Ajv makes fragments of raw property names, and later gives them to `decodeURIComponent`. */
function escapeFragment(fragment: string): string {
  const output = new TextWriter();
  const escapeText = (text: string): string => encode(text, ALLOWED.fragment & ~ESCAPE, "fragment");
  let from = 0;
  for (
    let at = fragment.indexOf("%");
    at >= 0;
    at = fragment.indexOf("%", Math.max(from, at + 1))
  ) {
    const code = escapedCharacter(fragment, at);
    if (code < 0) continue;
    output.write(escapeText(fragment.slice(from, at)));
    from = at + escapedLength(code);
    output.write(fragment.slice(at, from));
  }
  return output.end(escapeText(fragment.slice(from)));
}

function read(text: string): string {
  const start = endAt(checkString(text, "a reference"), "#") + 1;
  return text.slice(0, start) + escapeFragment(text.slice(start));
}

function parse(uri: string): AjvComponents {
  const parts = split(read(uri));
  const components: AjvComponents = {};
  for (const component of COMPONENTS) {
    const text = parts[component];
    if (text !== null) components[component] = text;
  }
  return components;
}

function serialize(components: AjvComponents): string {
  const { scheme = null, userinfo = null, host = null, query = null, fragment = null } = components;
  const port = components.port?.toString() ?? null;
  return recompose({ scheme, userinfo, host, port, path: components.path ?? "", query, fragment });
}

function resolve(base: string, reference: string): string {
  return checkLength(transform(read(base), read(reference)));
}

/**
 * For Ajv's option of the same name. Unlike the root entry it takes empty and relative bases, and
 * references that are not escaped. Its functions need no `this`.
 *
 * @example
 * new Ajv({ uriResolver });
 */
export const uriResolver: {
  readonly parse: (uri: string) => AjvComponents;
  readonly resolve: (base: string, reference: string) => string;
  readonly serialize: (components: AjvComponents) => string;
} = { parse, resolve, serialize };
