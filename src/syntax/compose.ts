/** From components to text, such that the text splits into the same components again. */
import { ASCII, setOf } from "./characters.js";
import {
  COMPONENTS,
  type Component,
  type Components,
  joinAuthority,
  split,
  splitAuthority,
} from "./components.js";
import { checkLength, checkString, URIKitError, wrongType } from "./errors.js";
import { checkComponent } from "./faults.js";
import { isIPLiteral } from "./ip.js";
import { encode } from "./percent.js";

/** Raw components by name. `null` means absent; one that is left out is not changed. */
export interface URIParts {
  readonly scheme?: string | null | undefined;
  /** `userinfo`, `host` and `port` in one. Any of the three given beside it overrides its part. */
  readonly authority?: string | null | undefined;
  readonly userinfo?: string | null | undefined;
  readonly host?: string | null | undefined;
  readonly port?: string | number | null | undefined;
  readonly path?: string | null | undefined;
  readonly query?: string | null | undefined;
  readonly fragment?: string | null | undefined;
}

/** RFC 3986 §5.3 to the letter. */
export function recompose(parts: Components): string {
  let text = parts.scheme === null ? "" : `${parts.scheme}:`;
  if (parts.host !== null) text += `//${joinAuthority(parts)}`;
  text += parts.path;
  if (parts.query !== null) text += `?${parts.query}`;
  if (parts.fragment !== null) text += `#${parts.fragment}`;
  return checkLength(text);
}

/**
 * Makes components fit together: the path gets the prefix, if any, without which it would be read
 * as something else (RFC 3986 §3.3, §4.2), and a port or userinfo with no host is refused.
 */
export function fit(parts: Components): Components {
  const { scheme, userinfo, host, port, path } = parts;
  if (host !== null) return path === "" || path[0] === "/" ? parts : { ...parts, path: `/${path}` };
  if (userinfo !== null || port !== null) {
    throw new URIKitError("missing-host", "a port or credentials need a host");
  }
  if (path.startsWith("//")) return { ...parts, path: `/.${path}` };
  return scheme === null && /^[^/:]*:/.test(path) ? { ...parts, path: `./${path}` } : parts;
}

/** A component's value as text. Only a port may be a number, and then it has to be in range. */
export function componentText(component: Component | "authority", value: unknown): string {
  if (component !== "port" || typeof value !== "number")
    return checkString(value, `the ${component}`);
  if ((value & 0xffff) === value) return `${value}`;
  throw new URIKitError("invalid-port", "a port must be a whole number from 0 to 65535");
}

/** Escapes the delimiters that would end a component early. Browsers take "\" for one too. */
export function contain(component: Component, text: string): string {
  if (component === "scheme" || component === "port") return checkComponent(component, text, ASCII);
  if (component === "host" && isIPLiteral(text)) return text;
  const delimiters = {
    userinfo: "@/?#[]\\",
    host: ":@/?#[]\\",
    path: "?#",
    query: "#",
    fragment: "#",
  };
  return encode(text, ~setOf(delimiters[component]), component);
}

/** Replaces some components, each with what `write` makes of its new text. */
export function changeComponents(
  base: Components,
  changes: URIParts,
  write: (component: Component, text: string) => string,
): Components {
  if (typeof changes !== "object" || !changes) throw wrongType("the parts", "an object", changes);
  const { authority } = changes;
  const inAuthority: URIParts =
    authority === undefined
      ? {}
      : splitAuthority(authority === null ? null : componentText("authority", authority));
  const parts: Record<Component, string | null> = { ...base };
  for (const component of COMPONENTS) {
    const value = changes[component] === undefined ? inAuthority[component] : changes[component];
    if (value === undefined) continue;
    parts[component] = value === null ? null : write(component, componentText(component, value));
  }
  return fit({ ...parts, path: parts.path ?? "" });
}

/**
 * Joins raw components (RFC 3986 §5.3). A delimiter that would leave its component is escaped,
 * and the path gets a prefix where it needs one; nothing else is changed.
 *
 * @throws URIKitError for a bad scheme or port, or for a port or userinfo with no host.
 * @example
 * compose({ scheme: "https", host: "example.com", path: "a#b" }); // "https://example.com/a%23b"
 */
export function compose(parts: URIParts): string {
  return recompose(changeComponents(split(""), parts, contain));
}
