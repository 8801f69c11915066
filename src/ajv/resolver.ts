/**
 * Ajv files schemas under their `$id` as written, and finds them again by what this module returns.
 * So nothing outside the fragment is checked, escaped or normalised: any change would lose them.
 */
import { simplifyRelativePath } from "../operations/dot-segments.js";
import { directoryOf, transform } from "../operations/resolve.js";
import { ALLOWED, ESCAPE } from "../syntax/characters.js";
import { COMPONENTS, type Component, type Components, split } from "../syntax/components.js";
import { recompose } from "../syntax/compose.js";
import { checkString } from "../syntax/errors.js";
import { encode, escapedCharacter, escapedLength } from "../syntax/percent.js";
import { TextBuilder } from "../syntax/text-builder.js";

/** Components as Ajv has them, where an absent one is left out. */
interface AjvComponents extends Partial<Record<Exclude<Component, "port">, string>> {
  port?: string | number;
}

/** Ajv makes fragments of raw property names, and later gives them to `decodeURIComponent`. */
function escapeFragment(fragment: string): string {
  const output = new TextBuilder();
  const write = (text: string): string => encode(text, ALLOWED.fragment & ~ESCAPE, "fragment");
  let from = 0;
  for (
    let at = fragment.indexOf("%");
    at >= 0;
    at = fragment.indexOf("%", Math.max(from, at + 1))
  ) {
    const code = escapedCharacter(fragment, at);
    if (code < 0) continue;
    output.add(write(fragment.slice(from, at)));
    from = at + escapedLength(code);
    output.add(fragment.slice(at, from));
  }
  return output.finish(write(fragment.slice(from)));
}

function read(text: string): Components {
  const parts = split(checkString(text, "a reference"));
  return { ...parts, fragment: parts.fragment && escapeFragment(parts.fragment) };
}

function parse(uri: string): AjvComponents {
  const parts = read(uri);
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

function isRelativePath({ scheme, host, path }: Components): boolean {
  return scheme === null && host === null && !path.startsWith("/");
}

function resolve(base: string, reference: string): string {
  const from = read(base);
  const to = read(reference);
  if (!isRelativePath(from) || !isRelativePath(to) || to.path === "") {
    return recompose(transform(from, to));
  }
  // Between relative ids, `a/b` and `../c` give `c`, where RFC 3986 §5.2.4 would give `/c`.
  return recompose({ ...to, path: simplifyRelativePath(directoryOf(from) + to.path) });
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
