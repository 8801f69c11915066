/** The names of the components, in the order in which they appear in a reference. */
export const COMPONENTS = [
  "scheme",
  "userinfo",
  "host",
  "port",
  "path",
  "query",
  "fragment",
] as const;

/** The name of one component of a reference. The authority is `userinfo`, `host` and `port`. */
export type Component = (typeof COMPONENTS)[number];

/**
 * The components of an authority. A reference has an authority if and only if `host` is not `null`.
 */
export interface AuthorityComponents {
  readonly userinfo: string | null;
  readonly host: string | null;
  readonly port: string | null;
}

/**
 * The components of a reference. They are raw (still percent-encoded), and `null` means absent.
 *
 * Always create them with `new`, and not with an object literal. When many objects from one literal
 * stay alive, V8 starts to allocate all objects from that literal in its old generation. A program that
 * keeps its references would then parse three times as slowly. Deep equality also compares prototypes.
 */
export class Components implements AuthorityComponents {
  // With `declare`, the fields are not first initialised to `undefined`.
  declare readonly scheme: string | null;
  declare readonly userinfo: string | null;
  declare readonly host: string | null;
  declare readonly port: string | null;
  declare readonly path: string;
  declare readonly query: string | null;
  declare readonly fragment: string | null;

  constructor(
    scheme: string | null,
    userinfo: string | null,
    host: string | null,
    port: string | null,
    path: string,
    query: string | null,
    fragment: string | null,
  ) {
    this.scheme = scheme;
    this.userinfo = userinfo;
    this.host = host;
    this.port = port;
    this.path = path;
    this.query = query;
    this.fragment = fragment;
  }
}

/**
 * The text of a reference together with its components, so that neither has to be computed again.
 */
export interface Parsed {
  readonly text: string;
  readonly parts: Components;
}

/** Returns a copy of the components with one of them replaced. */
export function withText(parts: Components, component: Component, text: string | null): Components {
  return new Components(
    component === "scheme" ? text : parts.scheme,
    component === "userinfo" ? text : parts.userinfo,
    component === "host" ? text : parts.host,
    component === "port" ? text : parts.port,
    component === "path" ? (text ?? "") : parts.path,
    component === "query" ? text : parts.query,
    component === "fragment" ? text : parts.fragment,
  );
}

/** Returns a copy of the components with another authority. */
export function withAuthority(
  parts: Components,
  { userinfo, host, port }: AuthorityComponents,
): Components {
  return new Components(
    parts.scheme,
    userinfo,
    host,
    port,
    parts.path,
    parts.query,
    parts.fragment,
  );
}

/** Returns the components from a match that has one capture group for each of them, in order. */
export function componentsOf(match: readonly (string | undefined)[]): Components {
  return new Components(
    match[1] ?? null,
    match[2] ?? null,
    match[3] ?? null,
    match[4] ?? null,
    match[5] ?? "",
    match[6] ?? null,
    match[7] ?? null,
  );
}

/**
 * The pattern of RFC 3986 appendix B, extended to split the authority as {@link AUTHORITY} does.
 */
const REFERENCE =
  /^(?:([^:/?#]+):)?(?:\/\/(?:([^/?#]*)@)?((?:\[[^\]/?#]*)?[^:/?#]*)(?::([^/?#]*))?)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s;

/** The host starts after the last "@", and ends at the first ":" that is outside its brackets. */
const AUTHORITY = /^(?:(.*)@)?((?:\[[^\]]*)?[^:]*)(?::(.*))?/s;

const NOT_A_DIGIT = /\D/;

/** The highest TCP or UDP port. The grammar itself allows any number of digits. */
export const MAX_PORT: number = 65535;

/** The components of the empty reference. */
export const NO_COMPONENTS: Components = /* @__PURE__ */ componentsOf([]);

/** Splits any text into components, without checking that they are valid. */
export function split(text: string): Components {
  return componentsOf(REFERENCE.exec(text) ?? []);
}

export function splitAuthority(authority: string | null): AuthorityComponents {
  const match = authority === null ? null : AUTHORITY.exec(authority);
  return { userinfo: match?.[1] ?? null, host: match?.[2] ?? null, port: match?.[3] ?? null };
}

export function joinAuthority({ userinfo, host, port }: AuthorityComponents): string | null {
  const start = userinfo === null ? host : `${userinfo}@${host}`;
  return port === null ? start : `${start}:${port}`;
}

/** The text of one component, and its offset in the reference. */
export interface Span {
  readonly component: Component;
  readonly text: string;
  readonly start: number;
}

/** Returns the components that are present, in order. `inputOffset` is added to their offsets. */
export function spansOf(parts: Components, inputOffset = 0): Span[] {
  const spans: Span[] = [];
  let start = inputOffset;
  for (const component of COMPONENTS) {
    const text = parts[component];
    // Components are separated by one delimiter, except that an authority has two slashes before it
    // and no delimiter after it.
    if (parts.host !== null && component === "userinfo") start += 2;
    if (parts.host !== null && component === "path") start--;
    if (text === null) continue;
    spans.push({ component, text, start });
    start += text.length + 1;
  }
  return spans;
}

export type TailComponent = "path" | "query" | "fragment";

/**
 * Reports whether a component is the path, query or fragment, which forgiving parsing can repair.
 */
export function isInTail(component: Component | null): component is TailComponent {
  return component === "path" || component === "query" || component === "fragment";
}

/** Returns the port as a number, or `null` if it is absent, is empty or is not all digits. */
export function portNumberOf(port: string | null): number | null {
  return port && !NOT_A_DIGIT.test(port) ? Number(port) : null;
}
