/**
 * A URI resolver for Ajv.
 *
 * Ajv stores each schema under its `$id` exactly as written, and looks it up by the text that this
 * module returns. So only the fragment is escaped. Checking, escaping or normalising anything else
 * would make the lookup fail.
 */

import { transform } from "../core/operations/resolve.js";
import { checkLength, checkString } from "../core/syntax/arguments.js";
import { endAt } from "../core/syntax/boundaries.js";
import { ALLOWED, ESCAPE } from "../core/syntax/characters.js";
import { COMPONENTS, type Component, split } from "../core/syntax/components.js";
import { recompose } from "../core/syntax/compose.js";
import { encode, escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";
import { TextWriter } from "../core/syntax/text-writer.js";

/** The components of a reference in the form that Ajv uses, where an absent one is omitted. */
export interface AjvComponents extends Partial<Record<Exclude<Component, "port">, string>> {
  port?: string | number;
}

/**
 * Escapes what a fragment may not contain, and every "%" that does not start a valid UTF-8 escape.
 * Ajv builds fragments from unescaped property names, and later passes them to
 * `decodeURIComponent`, which throws for such a "%".
 */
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

function withEscapedFragment(text: string): string {
  const start = endAt(checkString(text, "a reference"), "#") + 1;
  return text.slice(0, start) + escapeFragment(text.slice(start));
}

function parse(uri: string): AjvComponents {
  const parts = split(withEscapedFragment(uri));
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
  return checkLength(transform(withEscapedFragment(base), withEscapedFragment(reference)));
}

/**
 * The value for Ajv's `uriResolver` option. It accepts an empty or relative base, and references that
 * are not escaped, which `resolve` rejects by default. Its functions do not use `this`.
 *
 * `parse` and `resolve` throw a URIKitError only for text that is too long, or for a lone surrogate
 * in a fragment.
 *
 * @example
 * new Ajv({ uriResolver });
 */
export const uriResolver: {
  readonly parse: (uri: string) => AjvComponents;
  readonly resolve: (base: string, reference: string) => string;
  readonly serialize: (components: AjvComponents) => string;
} = { parse, resolve, serialize };
