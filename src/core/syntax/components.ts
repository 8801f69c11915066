/** The components that hold text of their own, in the order in which they are written. */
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

/** The parts of an authority. There is one exactly when `host` is not `null`. */
export interface AuthorityComponents {
  readonly userinfo: string | null;
  readonly host: string | null;
  readonly port: string | null;
}

/** A reference taken apart. Text is raw, and `null` means absent. */
export interface Components extends AuthorityComponents {
  readonly scheme: string | null;
  readonly path: string;
  readonly query: string | null;
  readonly fragment: string | null;
}

/** A reference both as text and taken apart, so that neither has to be made from the other again. */
export interface Parsed {
  readonly text: string;
  readonly parts: Components;
}

/** A copy with one component replaced. It is spelt out, since a spread takes several times as long. */
export function withText(parts: Components, component: Component, text: string | null): Components {
  return {
    scheme: component === "scheme" ? text : parts.scheme,
    userinfo: component === "userinfo" ? text : parts.userinfo,
    host: component === "host" ? text : parts.host,
    port: component === "port" ? text : parts.port,
    path: component === "path" ? (text ?? "") : parts.path,
    query: component === "query" ? text : parts.query,
    fragment: component === "fragment" ? text : parts.fragment,
  };
}

/** The components in a match that has a group for each, in order. */
export function componentsOf(match: readonly (string | undefined)[]): Components {
  return {
    scheme: match[1] ?? null,
    userinfo: match[2] ?? null,
    host: match[3] ?? null,
    port: match[4] ?? null,
    path: match[5] ?? "",
    query: match[6] ?? null,
    fragment: match[7] ?? null,
  };
}

/** RFC 3986 appendix B, with the authority taken apart as by {@link AUTHORITY}. */
const REFERENCE =
  /^(?:([^:/?#]+):)?(?:\/\/(?:([^/?#]*)@)?((?:\[[^\]/?#]*)?[^:/?#]*)(?::([^/?#]*))?)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s;

/** The host starts after the last "@", and ends at the first ":" that is outside its brackets. */
const AUTHORITY = /^(?:(.*)@)?((?:\[[^\]]*)?[^:]*)(?::(.*))?/s;

const NOT_A_DIGIT = /\D/;

/** The highest port that can be connected to. The grammar alone sets no limit. */
export const MAX_PORT: number = 65535;

/** The components of the empty reference. */
export const NO_COMPONENTS: Components = /* @__PURE__ */ componentsOf([]);

/** Takes any text apart without checking it. */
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

/** One component's text, and its offset in the reference. */
export interface Span {
  readonly component: Component;
  readonly text: string;
  readonly start: number;
}

/** The components that are present, in order, in a reference that starts at offset `origin`. */
export function spansOf(parts: Components, origin = 0): Span[] {
  const spans: Span[] = [];
  let start = origin;
  for (const component of COMPONENTS) {
    const text = parts[component];
    // One delimiter stands between components, but "//" before an authority and none after it.
    if (parts.host !== null && component === "userinfo") start += 2;
    if (parts.host !== null && component === "path") start--;
    if (text === null) continue;
    spans.push({ component, text, start });
    start += text.length + 1;
  }
  return spans;
}

export type TailComponent = "path" | "query" | "fragment";

/** Whether a component comes after the authority, where forgiving readers repair any fault. */
export function isInTail(component: Component | null): component is TailComponent {
  return component === "path" || component === "query" || component === "fragment";
}

/** A port's value, or `null` if it is absent, empty or not digits. */
export function portNumberOf(port: string | null): number | null {
  return port && !NOT_A_DIGIT.test(port) ? Number(port) : null;
}
