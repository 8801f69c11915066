import { writeCredentials } from "../operations/credentials.js";
import { readComponent, readPortInRange } from "../operations/edit.js";
import { appendPair, type PairsObject, type QueryPairs, writePairs } from "../operations/pairs.js";
import { appendPaths, appendSegments } from "../operations/segments.js";
import { checkLength, rejectExtraArgument } from "../syntax/arguments.js";
import { ASCII } from "../syntax/characters.js";
import { type Component, type Components, NO_COMPONENTS, withText } from "../syntax/components.js";
import { changeComponents, makeConsistent, recompose, type URIParts } from "../syntax/compose.js";
import { BRAND, rejectSecondArgument, SOURCE, textOf, type URIInput } from "../syntax/input.js";
import { readValid } from "../syntax/repair.js";
import { lowerCaseHost } from "../syntax/rewrite-head.js";
import { URIReference } from "./reference.js";

/** Returns valid raw text for a component. A builder keeps its scheme and host in lower case. */
function readPart(component: Component, value: unknown): string {
  const text = readComponent(component, value, ASCII);
  if (component === "scheme") return text.toLowerCase();
  return component === "host" ? lowerCaseHost(text) : text;
}

/** Checks the length of the components. If there is a host, the path gets its leading slash now. */
function prepare(parts: Components): Components {
  checkLength(parts.path + (parts.query ?? ""));
  return parts.host === null ? parts : makeConsistent(parts);
}

function builderOf(parts: Components): URIBuilder {
  const builder = new URIBuilder();
  builder["~parts"] = prepare(parts);
  return builder;
}

function withPart(builder: URIBuilder, component: Component, text: string | null): URIBuilder {
  return builderOf(withText(builder["~parts"], component, text));
}

/**
 * Builds a valid URI from components, which may be given in any order. A builder is immutable, so
 * each call returns a new one. The `add…` methods replace a component, and the `extend…` methods
 * append to it. A value can never change a component other than the one that it is given for.
 *
 * @example
 * new URIBuilder().addScheme("https").addHost("example.com").extendPathWith("a/b").geturl();
 * // "https://example.com/a%2Fb"
 */
export class URIBuilder {
  /**
   * @internal Each part is valid by itself, and `finalize` checks that they fit together. This is a
   * public property so that deep equality, deep copies and `console.log` see it.
   */
  "~parts": Components = NO_COMPONENTS;

  /**
   * Creates an empty builder, or one with the raw components that `compose` takes. They are parsed
   * forgivingly.
   *
   * @throws URISyntaxError for an invalid scheme, host or port.
   */
  constructor(parts?: URIParts) {
    if (parts !== undefined)
      this["~parts"] = prepare(changeComponents(NO_COMPONENTS, parts, readPart));
  }

  /**
   * Returns a builder with the components of a URI, which is parsed forgivingly.
   *
   * @throws URISyntaxError for an invalid scheme or authority.
   */
  static fromURI(input: URIInput): URIBuilder;
  static fromURI(input: URIInput, extra?: unknown): URIBuilder {
    rejectSecondArgument(extra);
    const parts = readValid(textOf(input), ASCII);
    const withScheme = withText(parts, "scheme", parts.scheme?.toLowerCase() ?? null);
    return builderOf(withText(withScheme, "host", parts.host && lowerCaseHost(parts.host)));
  }

  /**
   * The same as the static {@link URIBuilder.fromURI}. The components of this builder are ignored.
   */
  fromURI(input: URIInput): URIBuilder {
    return URIBuilder.fromURI(input);
  }

  /** Sets the scheme, in lower case. Throws if it is invalid. */
  addScheme(scheme: string): URIBuilder {
    return withPart(this, "scheme", readPart("scheme", scheme));
  }

  /** Sets the userinfo from a plain-text username and password. */
  addCredentials(username: string, password?: string | null): URIBuilder {
    return withPart(this, "userinfo", writeCredentials(username, password, ASCII));
  }

  /**
   * Sets the host, in lower case, and adds brackets to an IPv6 address. Throws if it is invalid.
   */
  addHost(host: string): URIBuilder;
  addHost(host: string, extra?: unknown): URIBuilder {
    rejectExtraArgument(extra, "addPort");
    return withPart(this, "host", readPart("host", host));
  }

  /** Sets the port from a number or a string of digits. Throws unless it is from 0 to 65535. */
  addPort(port: number | string): URIBuilder {
    return withPart(this, "port", readPortInRange(port));
  }

  /**
   * Sets the path from raw text. Slashes and escapes are kept, and invalid characters are escaped.
   */
  addPath(path: string): URIBuilder;
  addPath(path: string, extra?: unknown): URIBuilder {
    rejectExtraArgument(extra, "extendPathWith");
    return withPart(this, "path", readPart("path", path));
  }

  /**
   * Appends raw text to the path, with one slash in between. A `?` is escaped. To append a path
   * together with a query, use `join`.
   *
   * @throws URIKitError if `..`, whether escaped or not, would remove part of the existing path.
   */
  extendPath(path: string): URIBuilder;
  extendPath(path: string, extra?: unknown): URIBuilder {
    rejectExtraArgument(extra, "extendPathWith");
    return withPart(this, "path", appendPaths(this["~parts"].path, [readPart("path", path)]));
  }

  /** Appends plain-text segments or numbers to the path. Throws for `.` and `..`. */
  extendPathWith(...segments: (string | number)[]): URIBuilder {
    const { path, host } = this["~parts"];
    return withPart(this, "path", appendSegments(path, segments, ASCII, host !== null));
  }

  /** Sets the query from raw text, or removes it if `query` is `null`. */
  addQuery(query: string | null): URIBuilder;
  addQuery(query: string | null, extra?: unknown): URIBuilder {
    rejectExtraArgument(extra, "extendQueryWith");
    return withPart(this, "query", query === null ? null : readPart("query", query));
  }

  /** Sets the query from plain-text pairs. If there are no pairs, the query is removed. */
  addQueryFrom(pairs: QueryPairs): URIBuilder;
  addQueryFrom<Given extends PairsObject<Given>>(pairs: Given): URIBuilder;
  addQueryFrom(pairs: QueryPairs): URIBuilder {
    return withPart(this, "query", writePairs(pairs, ASCII));
  }

  /** Appends plain-text pairs to the query. The existing pairs are not changed. */
  extendQueryWith(pairs: QueryPairs): URIBuilder;
  extendQueryWith<Given extends PairsObject<Given>>(pairs: Given): URIBuilder;
  extendQueryWith(pairs: QueryPairs): URIBuilder {
    const added = writePairs(pairs, ASCII);
    const { query } = this["~parts"];
    return withPart(this, "query", added === null ? query : appendPair(query, added, "&"));
  }

  /** Sets the fragment from raw text, or removes it if `fragment` is `null`. */
  addFragment(fragment: string | null): URIBuilder {
    return withPart(this, "fragment", fragment === null ? null : readPart("fragment", fragment));
  }

  /**
   * Returns the finished reference.
   *
   * @throws URIKitError if there is a port or credentials but no host.
   */
  finalize(): URIReference {
    const parts = makeConsistent(this["~parts"]);
    return URIReference.valid(recompose(parts), parts);
  }

  /**
   * Returns the text of the finished reference. It throws in the same cases as {@link finalize}.
   */
  geturl(): string {
    return recompose(makeConsistent(this["~parts"]));
  }

  toString(): string {
    return this.geturl();
  }

  toJSON(): string {
    return this.geturl();
  }

  /** @internal */
  get [BRAND](): string {
    return "URIBuilder";
  }

  /** @internal Tells Vue not to wrap this value in a reactive proxy. */
  get __v_skip(): boolean {
    return true;
  }

  get [SOURCE](): string {
    return this.geturl();
  }
}
