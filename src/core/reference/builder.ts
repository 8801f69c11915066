import { readComponent, readPortInRange } from "../operations/edit.js";
import { appendPair, type Scalar, writeQueryText } from "../operations/pairs.js";
import { appendSegments } from "../operations/segments.js";
import { checkLength, checkString, wrongType } from "../syntax/arguments.js";
import { ASCII, UNRESERVED } from "../syntax/characters.js";
import { type Component, type Components, NO_COMPONENTS, withText } from "../syntax/components.js";
import { fit, recompose } from "../syntax/compose.js";
import { cancelDots } from "../syntax/dot-segments.js";
import { URIKitError } from "../syntax/errors.js";
import { SOURCE, textOf, type URIInput } from "../syntax/input.js";
import { decode, encode } from "../syntax/percent-coding.js";
import { readValid } from "../syntax/repair.js";
import { lowerCaseHost } from "../syntax/rewrite-head.js";
import { TextBuilder } from "../syntax/text-builder.js";
import { URIReference } from "./reference.js";

type QueryValue = Scalar | null | undefined | readonly (Scalar | null | undefined)[];

/** Plain-text pairs. An array repeats its key, `null` writes a bare key, `undefined` nothing. */
export type QueryPairs =
  | Iterable<readonly [key: string, value: QueryValue] | readonly QueryValue[]>
  | { readonly [key: string]: QueryValue };

function writePairs(pairs: QueryPairs): string | null {
  if (typeof pairs !== "object" || !pairs) throw wrongType("pairs", "an object or iterable", pairs);
  const output = new TextBuilder();
  let count = 0;
  for (const pair of Symbol.iterator in pairs ? pairs : Object.entries(pairs)) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType("a pair", "[key, value]", pair);
    const key = writeQueryText(pair[0], ASCII);
    for (const value of Array.isArray(pair[1]) ? pair[1] : [pair[1]]) {
      if (value === undefined) continue;
      if (count++ > 0) output.add("&");
      output.add(value === null ? key : `${key}=${writeQueryText(value, ASCII)}`);
    }
  }
  return count > 0 ? output.finish() : null;
}

/**
 * Builds a valid URI from parts, in any order. Each call returns a new builder: `add…` replaces a
 * component and `extend…` appends to it. No value can leave the component that it is given for.
 *
 * @example
 * new URIBuilder().addScheme("https").addHost("example.com").extendPathWith("a/b").geturl();
 * // "https://example.com/a%2Fb"
 */
export class URIBuilder {
  /** Each part is valid by itself. They are fitted together when finalised. */
  #parts: Components = NO_COMPONENTS;

  /**
   * A builder that starts from a URI, read forgivingly.
   *
   * @throws URISyntaxError for a bad scheme or authority.
   */
  static fromURI(input: URIInput): URIBuilder {
    const parts = readValid(textOf(input), ASCII);
    const builder = new URIBuilder();
    builder.#parts = withText(parts, "scheme", parts.scheme?.toLowerCase() ?? null);
    return builder.#with("host", parts.host && lowerCaseHost(parts.host));
  }

  /** The same as the static {@link URIBuilder.fromURI}. Nothing of this builder is kept. */
  fromURI(input: URIInput): URIBuilder {
    return URIBuilder.fromURI(input);
  }

  #with<Name extends Component>(component: Name, text: Components[Name]): URIBuilder {
    const builder = new URIBuilder();
    builder.#parts = withText(this.#parts, component, text);
    checkLength(builder.#parts.path + (builder.#parts.query ?? ""));
    return builder;
  }

  /** Sets the scheme, in lower case. Throws if it is not one. */
  addScheme(scheme: string): URIBuilder {
    return this.#with("scheme", readComponent("scheme", scheme, ASCII).toLowerCase());
  }

  /** Sets the userinfo from plain text. */
  addCredentials(username: string, password?: string | null): URIBuilder {
    const write = (text: string): string =>
      encode(checkString(text, "a username or password"), UNRESERVED, "userinfo");
    const hasPassword = password !== undefined && password !== null;
    return this.#with("userinfo", write(username) + (hasPassword ? `:${write(password)}` : ""));
  }

  /** Sets the host, in lower case. A bare IPv6 address gets its brackets. Throws if it is bad. */
  addHost(host: string): URIBuilder {
    return this.#with("host", lowerCaseHost(readComponent("host", host, ASCII)));
  }

  /** Sets the port. Throws unless it is a whole number from 0 to 65535, or the digits of one. */
  addPort(port: number | string): URIBuilder {
    return this.#with("port", readPortInRange(port));
  }

  /** Sets the path from URI text: slashes and escapes stay, what a path may not hold is escaped. */
  addPath(path: string): URIBuilder {
    return this.#with("path", readComponent("path", path, ASCII));
  }

  /**
   * Appends URI text to the path, with one slash between.
   *
   * @throws URIKitError if `..`, escaped or not, would climb out of the path so far.
   */
  extendPath(path: string): URIBuilder {
    const added = readComponent("path", path, ASCII);
    // Empty segments earn no depth, because many servers merge slashes before they climb.
    const steps = decode(added, UNRESERVED).split("/").filter(Boolean);
    if (cancelDots(steps)[1] > 0) {
      throw new URIKitError("dot-segment", '".." would climb out of the path that is extended');
    }
    const base = this.#parts.path;
    let end = base.length;
    while (base[end - 1] === "/") end--;
    const slash = base !== "" || added[0] === "/" ? "/" : "";
    return this.#with("path", base.slice(0, end) + slash + added.replace(/^\/+/, ""));
  }

  /** Appends plain-text segments to the path. Throws for `.` and `..`. */
  extendPathWith(...segments: string[]): URIBuilder {
    const { path, host } = this.#parts;
    return this.#with("path", appendSegments(path, segments, ASCII, host !== null));
  }

  /** Sets the query from URI text, or removes it. */
  addQuery(query: string | null): URIBuilder {
    return this.#with("query", query === null ? null : readComponent("query", query, ASCII));
  }

  /** Sets the query from plain-text pairs. With no pairs there is no query. */
  addQueryFrom(pairs: QueryPairs): URIBuilder {
    return this.#with("query", writePairs(pairs));
  }

  /** Appends plain-text pairs to the query, which keeps its spelling. */
  extendQueryWith(pairs: QueryPairs): URIBuilder {
    const added = writePairs(pairs);
    const { query } = this.#parts;
    return this.#with("query", added === null ? query : appendPair(query, added, "&"));
  }

  /** Sets the fragment from URI text, or removes it. */
  addFragment(fragment: string | null): URIBuilder {
    const text = fragment === null ? null : readComponent("fragment", fragment, ASCII);
    return this.#with("fragment", text);
  }

  /**
   * The reference that has been built.
   *
   * @throws URIKitError if there is a port or credentials but no host.
   */
  finalize(): URIReference {
    const parts = fit(this.#parts);
    return URIReference.valid(recompose(parts), parts);
  }

  /** The text of {@link finalize}. */
  geturl(): string {
    return recompose(fit(this.#parts));
  }

  toString(): string {
    return this.geturl();
  }

  toJSON(): string {
    return this.geturl();
  }

  get [SOURCE](): string {
    return this.geturl();
  }
}
