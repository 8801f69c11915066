/** From components to text, such that the text splits into the same components again. */

import { checkLength, checkString, wrongType } from "./arguments.js";
import { ASCII, setOf } from "./characters.js";
import {
  COMPONENTS,
  type Component,
  type Components,
  joinAuthority,
  NO_COMPONENTS,
  splitAuthority,
} from "./components.js";
import { checkComponent } from "./diagnosis.js";
import { URIKitError } from "./errors.js";
import { withBrackets } from "./ip.js";
import { MAX_PORT } from "./limits.js";
import { encode } from "./percent-coding.js";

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

/** The path with the prefix, if any, without which it would be misread (RFC 3986 §3.3, §4.2). */
export function fitPath(path: string, place: Pick<Components, "scheme" | "host">): string {
  if (place.host !== null) return path === "" || path.startsWith("/") ? path : `/${path}`;
  if (path.startsWith("//")) return `/.${path}`;
  return place.scheme === null && /^[^/:]*:/.test(path) ? `./${path}` : path;
}

/** Makes components fit together. A port or userinfo with no host is refused. */
export function fit(parts: Components): Components {
  if (parts.host === null && (parts.userinfo !== null || parts.port !== null)) {
    throw new URIKitError("missing-host", "a port or credentials need a host");
  }
  if (parts.port !== null && parts.host && /^\[[^\]]*$/.test(parts.host)) {
    checkComponent("host", parts.host, ASCII); // Throws, as the port would be read as part of it.
  }
  const path = fitPath(parts.path, parts);
  return path === parts.path ? parts : { ...parts, path };
}

/** A component's value as text. Only a port may be a number, and then it has to be in range. */
export function componentText(component: Component | "authority", value: unknown): string {
  if (component !== "port" || typeof value !== "number")
    return checkString(value, `the ${component}`);
  if (Number.isInteger(value) && value >= 0 && value <= MAX_PORT) return `${value}`;
  throw new URIKitError("invalid-port", `a port must be a whole number from 0 to ${MAX_PORT}`);
}

/** Escapes the delimiters that would end a component early. Browsers take "\" for one too. */
export function contain(component: Component, text: string): string {
  if (component === "scheme" || component === "port") return checkComponent(component, text, ASCII);
  // Brackets stay even if the literal is bad, since escaping them would make a valid name of it.
  if (component === "host" && text[0] === "[") {
    return text.replace(/[@/?#\\]|\].*/gs, (rest) => encode(rest, ~setOf(":@/?#\\")));
  }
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
  for (const name in changes) {
    // The names that `URL` has for parts. Ignoring them would lose a part in silence.
    if (/^(?:protocol|username|password|hostname|pathname|search|hash)$/.test(name))
      throw new TypeError(`"${name}" is no part; use ${COMPONENTS.join(", ")}`);
  }
  const { authority } = changes;
  const inAuthority: URIParts =
    authority === undefined
      ? {}
      : splitAuthority(authority === null ? null : componentText("authority", authority));
  const parts: Record<Component, string | null> = { ...base };
  for (const component of COMPONENTS) {
    const value = changes[component] === undefined ? inAuthority[component] : changes[component];
    if (value === undefined) continue;
    const text = value === null ? null : componentText(component, value);
    parts[component] =
      text === null ? null : write(component, component === "host" ? withBrackets(text) : text);
  }
  return { ...parts, path: parts.path ?? "" };
}

/**
 * Joins raw components (RFC 3986 §5.3). A delimiter that would leave its component is escaped,
 * a bare IPv6 address gets its brackets, and the path a prefix where it needs one.
 *
 * @throws URIKitError for a bad scheme, IP literal or port, or for a port or userinfo with no host.
 * @example
 * compose({ scheme: "https", host: "example.com", path: "a#b" }); // "https://example.com/a%23b"
 */
export function compose(parts: URIParts): string {
  const write = (component: Component, text: string): string =>
    component === "host" && text[0] === "["
      ? checkComponent(component, text, ASCII)
      : contain(component, text);
  return recompose(fit(changeComponents(NO_COMPONENTS, parts, write)));
}
