import type { ConvertOptions } from "../core/operations/convert.js";
import { normalizeByScheme, normalizeSyntax } from "../core/operations/normalize.js";
import { PairList } from "../core/operations/pair-list.js";
import { rawKey, splitPairs } from "../core/operations/pairs.js";
import { defaultPortOf } from "../core/operations/schemes.js";
import { keyMatcher } from "../core/operations/wildcards.js";
import { before } from "../core/syntax/boundaries.js";
import { ASCII, IRI_WRITTEN } from "../core/syntax/characters.js";
import { split } from "../core/syntax/components.js";
import { recompose } from "../core/syntax/compose.js";
import { slashBefore } from "../core/syntax/dot-segments.js";
import { checkOptions, type URIInput } from "../core/syntax/input.js";
import { hostKindOf } from "../core/syntax/ip.js";
import { matchesAt } from "../core/syntax/patterns.js";
import { TRACKING_PARAMS } from "./tracking.js";

/**
 * Options of {@link cleanURL}. The boolean options default to `false`. `sortParams`, `forceHTTPS`
 * and the `strip…` options can change which resource the URL refers to.
 */
export interface CleanOptions extends ConvertOptions {
  /** Keeps non-ASCII characters, as `normalizeIRI` does. */
  readonly iri?: boolean | undefined;
  /**
   * The keys to remove. Keys are decoded and compared without regard to case, and `*` matches any
   * text. Default {@link TRACKING_PARAMS}.
   */
  readonly removeParams?: readonly string[] | undefined;
  /** Sorts the parameters by key. */
  readonly sortParams?: boolean | undefined;
  /** Removes the fragment. */
  readonly stripFragment?: boolean | undefined;
  /** Removes the userinfo. */
  readonly stripCredentials?: boolean | undefined;
  /** Removes a leading `www.` from the host, if at least two labels remain. */
  readonly stripWWW?: boolean | undefined;
  /** Removes the slashes at the end of the path, unless the path is just `/`. */
  readonly stripTrailingSlash?: boolean | undefined;
  /** Removes a last segment such as `index.html`, `index.php` or `default.aspx`. */
  readonly stripIndex?: boolean | undefined;
  /** Replaces the scheme `http` with `https`. */
  readonly forceHTTPS?: boolean | undefined;
}

const isTracking = /* @__PURE__ */ keyMatcher(TRACKING_PARAMS);

/**
 * Finds the start of a tracking key in a normalised URL, where the characters of these keys are
 * never escaped. It also finds an escaped Kelvin sign (U+212A), because that matches "k" when case
 * is ignored.
 */
const TRACKING_KEY = /* @__PURE__ */ new RegExp(
  `[?&](?:${TRACKING_PARAMS.map((key) => before(key, "*")).join("|")})|%E2%84%AA`,
  "gi",
);

const INDEX = /^(?:index|default)\.(?:[sx]?html?|php\d?|aspx?|jsp|cfm|cgi)$/i;

/** Matches `www.` if at least two labels follow it. */
const WWW = /www\.(?=[^.]+\.[^.])/y;

/** The query is decoded like form data. */
const PLUS_AS_SPACE = true;

function sorted(query: string): string {
  const pairs = new PairList(query, "&", PLUS_AS_SPACE);
  pairs.sort();
  return pairs.text;
}

function cleanQuery(query: string | null, options: CleanOptions): string | null {
  const isRemoved =
    options.removeParams === undefined ? isTracking : keyMatcher(options.removeParams);
  if (!query) return query;
  const pairs = splitPairs(query, "&");
  const kept = pairs.filter((pair) => pair === "" || !isRemoved(rawKey(pair)));
  if (kept.length < pairs.length && kept.every((pair) => pair === "")) return null;
  const rest = kept.length < pairs.length ? kept.join("&") : query;
  return options.sortParams ? sorted(rest) : rest;
}

/**
 * Reports whether a normalised URL may have a tracking parameter. If it has none and there are no
 * options, `cleanURL` has nothing more to do.
 */
function mayBeTracked(normal: string): boolean {
  const question = normal.indexOf("?");
  if (question < 0) return false;
  TRACKING_KEY.lastIndex = question;
  return TRACKING_KEY.test(normal);
}

/**
 * Removes a trailing slash or index page. It repeats, because removing one can expose the other, as
 * in `/index.html/`.
 */
function cleanPath(path: string, { stripIndex, stripTrailingSlash }: CleanOptions): string {
  let end = path.length;
  while (end > 1 && (stripIndex || stripTrailingSlash)) {
    const start = slashBefore(path, end) + 1;
    if (start === end && stripTrailingSlash) end--;
    else if (stripIndex && INDEX.test(path.slice(start, end))) end = start;
    else break;
  }
  return path.slice(0, end);
}

function withoutWWW(host: string): string {
  let start = 0;
  while (matchesAt(host, start, WWW)) start += "www.".length;
  // Keep the prefix if the rest would be an IP address, as in `www.1.2.3.4`.
  return hostKindOf(host.slice(start)) === "name" ? host.slice(start) : host;
}

/**
 * Normalises a URL, as `normalizeURI` does with `schemeBased`, and removes its tracking parameters.
 * The other pairs keep their order and their text. For a scheme other than http and https, only
 * normalising, `stripCredentials` and `stripFragment` apply. Cleaning twice with the same options
 * changes nothing more.
 *
 * @throws URISyntaxError for an invalid scheme or authority.
 * @example
 * cleanURL("HTTPS://Example.com:443?q=a+b&utm_source=x"); // "https://example.com/?q=a+b"
 */
export function cleanURL(input: URIInput, options?: CleanOptions): string {
  const given = checkOptions(options) ?? {};
  const normal = normalizeByScheme(
    normalizeSyntax(input, given.iri ? IRI_WRITTEN : ASCII, given.idna),
  );
  if (options === undefined && !mayBeTracked(normal)) return normal;
  let { scheme, userinfo, host, port, path, query, fragment } = split(normal);
  if (given.stripCredentials) userinfo = null;
  if (given.stripFragment) fragment = null;
  if (scheme === "https" || scheme === "http" || scheme === null) {
    query = cleanQuery(query, given);
    if (host !== null) path = cleanPath(path, given);
    if (host !== null && given.stripWWW) host = withoutWWW(host);
  }
  if (scheme === "http" && given.forceHTTPS) {
    scheme = "https";
    if (port === defaultPortOf(scheme)) port = null;
  }
  return recompose({ scheme, userinfo, host, port, path, query, fragment });
}
