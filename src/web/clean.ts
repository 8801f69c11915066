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
import { skipPattern } from "../core/syntax/patterns.js";
import { TRACKING_PARAMS } from "./tracking.js";

/** Options of {@link cleanURL}. Those from `sortParams` on can change which resource is meant. */
export interface CleanOptions extends ConvertOptions {
  /** Keeps non-ASCII text, as `normalizeIRI` does. */
  readonly iri?: boolean | undefined;
  /** The keys to remove: decoded, in any case, `*` for anything. Default {@link TRACKING_PARAMS}. */
  readonly removeParams?: readonly string[] | undefined;
  /** Sorts the parameters by key. */
  readonly sortParams?: boolean | undefined;
  readonly stripFragment?: boolean | undefined;
  readonly stripCredentials?: boolean | undefined;
  /** Removes `www.` where two labels or more are left. */
  readonly stripWWW?: boolean | undefined;
  /** Removes the slashes that end the path, but never the root's. */
  readonly stripTrailingSlash?: boolean | undefined;
  /** Removes a last segment such as `index.html`, `index.php` or `default.aspx`. */
  readonly stripIndex?: boolean | undefined;
  /** Writes https for http. */
  readonly forceHTTPS?: boolean | undefined;
}

const isTracking = /* @__PURE__ */ keyMatcher(TRACKING_PARAMS);

/**
 * Finds the start of a tracking key. The normal form never escapes the characters of these keys, but it
 * does escape the Kelvin sign, whose lower case is "k".
 */
const TRACKING_KEY = /* @__PURE__ */ new RegExp(
  `[?&](?:${TRACKING_PARAMS.map((key) => before(key, "*")).join("|")})|%E2%84%AA`,
  "gi",
);

const INDEX = /^(?:index|default)\.(?:[sx]?html?|php\d?|aspx?|jsp|cfm|cgi)$/i;

/** What is left of a host without this must still be a name of two labels. */
const WWW = /www\.(?=[^.]+\.[^.])/y;

/** A query is read as a form's. */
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

/** Reports whether a normal URL may have a tracking parameter. Without options, nothing else changes it. */
function mayBeTracked(normal: string): boolean {
  const question = normal.indexOf("?");
  if (question < 0) return false;
  TRACKING_KEY.lastIndex = question;
  return TRACKING_KEY.test(normal);
}

/** Taking one end away can lay another bare, as in `/index.html/`, so it goes on until none is left. */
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
  while (skipPattern(host, start, WWW) > start) start += "www.".length;
  // Nor may it have become an address.
  return hostKindOf(host.slice(start)) === "name" ? host.slice(start) : host;
}

/**
 * The normal form of a URL, by `normalizeURI` with `schemeBased`, without tracking parameters. The
 * other pairs keep their order and their bytes. A scheme other than http and https is only
 * normalised, apart from `stripCredentials` and `stripFragment`. Idempotent under any options.
 *
 * @throws URISyntaxError for a bad scheme or authority.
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
