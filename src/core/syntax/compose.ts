/** Joins components into text in such a way that the text splits into the same components again. */

import { checkLength, tooLong, wrongType } from "./arguments.js";
import { endAt } from "./boundaries.js";
import { ASCII, setOf } from "./characters.js";
import {
  COMPONENTS,
  type Component,
  Components,
  joinAuthority,
  MAX_PORT,
  NO_COMPONENTS,
  splitAuthority,
  withText,
} from "./components.js";
import { checkComponent } from "./diagnosis.js";
import { URIKitError } from "./errors.js";
import { PARTS } from "./input.js";
import { isBracketed, withBrackets } from "./ip.js";
import { MAX_LENGTH } from "./limits.js";
import { encode } from "./percent-coding.js";

/**
 * Raw (percent-encoded) components. `null` makes one absent, and `undefined` leaves it unchanged.
 */
export interface URIParts {
  readonly scheme?: string | null | undefined;
  /** The userinfo, host and port together. If one of those is also given, it takes precedence. */
  readonly authority?: string | null | undefined;
  readonly userinfo?: string | null | undefined;
  readonly host?: string | null | undefined;
  readonly port?: string | number | null | undefined;
  readonly path?: string | null | undefined;
  readonly query?: string | null | undefined;
  readonly fragment?: string | null | undefined;
}

const COLON_IN_FIRST_SEGMENT = /^[^/:]*:/;

/**
 * The characters that cannot end each component early. The backslash is excluded from the authority
 * because browsers treat it as a slash.
 */
const NON_DELIMITERS = {
  userinfo: ~setOf("@/?#[]\\"),
  host: ~setOf(":@/?#[]\\"),
  path: ~setOf("?#"),
  query: ~setOf("#"),
  fragment: ~setOf("#"),
} as const;

/**
 * The property names of `URL`. They are rejected, because ignoring one would silently lose data.
 */
const URL_PROPERTY_NAMES = [
  "protocol",
  "username",
  "password",
  "hostname",
  "pathname",
  "search",
  "hash",
];

/** Joins components exactly as RFC 3986 §5.3 does, without escaping anything. */
export function recompose(parts: Components): string {
  let text = parts.scheme === null ? "" : `${parts.scheme}:`;
  if (parts.host !== null) text += `//${joinAuthority(parts)}`;
  text += parts.path;
  if (parts.query !== null) text += `?${parts.query}`;
  if (parts.fragment !== null) text += `#${parts.fragment}`;
  return checkLength(text);
}

function withDelimiter(text: string | null): number {
  return text === null ? 0 : text.length + 1;
}

/** Throws if the text of the components would be too long, without building that text. */
export function checkTotalLength(parts: Components): void {
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  const authority = withDelimiter(userinfo) + (host === null ? 0 : "//".length + host.length);
  const head = withDelimiter(scheme) + authority + withDelimiter(port);
  if (head + path.length + withDelimiter(query) + withDelimiter(fragment) > MAX_LENGTH)
    throw tooLong();
}

/**
 * Adds a prefix to a path that would otherwise be parsed as something else (RFC 3986 §3.3, §4.2).
 * After a host, `a` becomes `/a`. Without a host, `//a` becomes `/.//a`. Without a scheme or a
 * host, `a:b` becomes `./a:b`.
 */
export function disambiguatePath(path: string, place: Pick<Components, "scheme" | "host">): string {
  if (place.host !== null) return path === "" || path.startsWith("/") ? path : `/${path}`;
  if (path.startsWith("//")) return `/.${path}`;
  return place.scheme === null && COLON_IN_FIRST_SEGMENT.test(path) ? `./${path}` : path;
}

/**
 * Returns the components with a path that cannot be mistaken for another component. Throws if there
 * is a port or userinfo but no host.
 */
export function makeConsistent(parts: Components): Components {
  if (parts.host === null && (parts.userinfo !== null || parts.port !== null)) {
    throw new URIKitError("missing-host", "a port or credentials require a host");
  }
  if (parts.port !== null && parts.host && isBracketed(parts.host) && !parts.host.includes("]")) {
    checkComponent("host", parts.host, ASCII); // Throws: the "]" is missing.
  }
  const path = disambiguatePath(parts.path, parts);
  return path === parts.path ? parts : withText(parts, "path", path);
}

/** Converts the value of a component to text. Only a port may be a number, from 0 to 65535. */
export function componentText(component: Component | "authority", value: unknown): string {
  if (typeof value === "string") return checkLength(value);
  if (component !== "port" || typeof value !== "number") {
    throw wrongType(`the ${component}`, "a string", value);
  }
  if (Number.isInteger(value) && value >= 0 && value <= MAX_PORT) return `${value}`;
  throw new URIKitError("invalid-port", `a port must be a whole number from 0 to ${MAX_PORT}`);
}

/** Escapes the delimiters that would end a component early. */
export function escapeDelimiters(component: Component, text: string): string {
  if (component === "scheme" || component === "port") return checkComponent(component, text, ASCII);
  // The brackets stay unescaped even if the IP literal is invalid. Escaping them would turn an
  // invalid address into a valid name.
  if (component === "host" && isBracketed(text)) {
    const close = endAt(text, "]");
    const brackets = setOf("[]");
    const inside = encode(
      text.slice(0, close),
      NON_DELIMITERS.host | brackets | setOf(":"),
      component,
    );
    return inside + encode(text.slice(close), NON_DELIMITERS.host | brackets, component, close);
  }
  return encode(text, NON_DELIMITERS[component], component);
}

type Write = (component: Component, text: string) => string;

function checkParts(parts: URIParts & { readonly [PARTS]?: URIParts }): URIParts {
  if (typeof parts !== "object" || !parts) throw wrongType("the parts", "an object", parts);
  for (const name in parts) {
    if (URL_PROPERTY_NAMES.includes(name)) {
      throw new TypeError(`"${name}" is not a component; use ${COMPONENTS.join(", ")}`);
    }
  }
  return parts[PARTS] ?? parts;
}

/** Returns the new text of a component, or the old text if `value` is `undefined`. */
function changed(
  component: Component,
  value: unknown,
  old: string | null,
  write: Write,
): string | null {
  if (value === undefined) return old;
  if (value === null) return null;
  const text = componentText(component, value);
  return write(component, component === "host" ? withBrackets(text) : text);
}

/** Returns `base` with the changes applied. Each new component is passed through `write` first. */
export function changeComponents(base: Components, changes: URIParts, write: Write): Components {
  const { scheme, authority, userinfo, host, port, path, query, fragment } = checkParts(changes);
  const inner =
    authority === undefined
      ? undefined
      : splitAuthority(authority === null ? null : componentText("authority", authority));
  return new Components(
    changed("scheme", scheme, base.scheme, write),
    changed("userinfo", userinfo === undefined ? inner?.userinfo : userinfo, base.userinfo, write),
    changed("host", host === undefined ? inner?.host : host, base.host, write),
    changed("port", port === undefined ? inner?.port : port, base.port, write),
    changed("path", path, base.path, write) ?? "",
    changed("query", query, base.query, write),
    changed("fragment", fragment, base.fragment, write),
  );
}

/**
 * Joins raw components into a reference (RFC 3986 §5.3). It escapes any delimiter that would end a
 * component early, puts brackets around an IPv6 address, and adds a prefix such as `/` to the path
 * if it needs one.
 *
 * @throws URIKitError for an invalid scheme, IP literal or port, or if there is a port or userinfo
 * but no host.
 * @example
 * compose({ scheme: "https", host: "example.com", path: "a#b" }); // "https://example.com/a%23b"
 */
export function compose(parts: URIParts): string {
  const write = (component: Component, text: string): string =>
    component === "host" && isBracketed(text)
      ? checkComponent(component, text, ASCII)
      : escapeDelimiters(component, text);
  return recompose(makeConsistent(changeComponents(NO_COMPONENTS, parts, write)));
}
