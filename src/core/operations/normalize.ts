import { checkLength } from "../syntax/arguments.js";
import { ASCII, IRI_WRITTEN, type Repertoire } from "../syntax/characters.js";
import { checkOptions, textOf, type URIInput } from "../syntax/input.js";
import { NORMAL } from "../syntax/level.js";
import { matchesAt } from "../syntax/patterns.js";
import { rewrite } from "../syntax/rewrite.js";
import { canonicalizeIP, convertHost, type IDNA } from "./host.js";
import { defaultPortOf } from "./schemes.js";

/** Options of {@link normalizeURI} and {@link normalizeIRI}. */
export interface NormalizeOptions {
  /**
   * Also normalises by scheme (RFC 3986 §6.2.3). For http, https, ws, wss and ftp, the default port
   * is removed and an empty path becomes `/`. For every scheme, the leading zeros of the port are
   * removed and an IPv6 address is written as in RFC 5952. Default `false`.
   */
  readonly schemeBased?: boolean | undefined;
  /**
   * The module `urikit/idna`. A host is then converted to `xn--` in a URI, and to Unicode in an
   * IRI.
   */
  readonly idna?: IDNA | undefined;
}

/**
 * Matches a valid scheme and authority. The groups are the text before the host, the scheme, the
 * host, and the port without its leading zeros.
 */
const HEAD = /^((?:([^:/?#]+):)?\/\/(?:[^@/?#]*@)?)(\[[^\]]*\]|[^:/?#]*)(?::0*(\d+))?/;

/**
 * Matches a scheme and authority that §6.2.3 cannot change: no port or IP literal, and then a path.
 */
const FINAL_HEAD = /[^:/?#]+:\/\/[^:/?#[]*\//y;

/** Applies RFC 3986 §6.2.3 to a reference that is already normalised by syntax. */
export function normalizeByScheme(text: string): string {
  if (matchesAt(text, 0, FINAL_HEAD)) return text;
  const match = HEAD.exec(text);
  if (match === null) return text;
  const { 0: head, 1: lead, 2: scheme = null, 3: host = "", 4: port } = match;
  const defaultPort = defaultPortOf(scheme);
  const shownPort = port === undefined || port === defaultPort ? "" : `:${port}`;
  const root = defaultPort === null || text.startsWith("/", head.length) ? "" : "/";
  return checkLength(lead + canonicalizeIP(host) + shownPort + root + text.slice(head.length));
}

/** Normalises by syntax only (RFC 3986 §6.2.2), and converts the host if `idna` is given. */
export function normalizeSyntax(input: URIInput, repertoire: Repertoire, idna?: IDNA): string {
  return convertHost(rewrite(textOf(input), repertoire, NORMAL), repertoire, idna);
}

/** Returns the normal form as a URI or as an IRI, depending on the repertoire. */
export function normalize(
  input: URIInput,
  repertoire: Repertoire,
  options?: NormalizeOptions,
): string {
  const normal = normalizeSyntax(input, repertoire, checkOptions(options)?.idna);
  return options?.schemeBased ? normalizeByScheme(normal) : normal;
}

/**
 * Parses forgivingly and normalises by RFC 3986 §6.2.2. The scheme and host are converted to lower
 * case and escapes to upper case. Unreserved characters are decoded, and dot segments and an empty
 * port are removed. A relative reference keeps its meaning, and normalising twice changes nothing
 * more.
 *
 * @throws URISyntaxError for an invalid scheme or authority.
 * @example
 * normalizeURI("HTTP://Example.COM/a/../%7eb"); // "http://example.com/~b"
 */
export function normalizeURI(input: URIInput, options?: NormalizeOptions): string {
  return normalize(input, ASCII, options);
}

/**
 * Like {@link normalizeURI}, but keeps non-ASCII characters and decodes their escapes (RFC 3987
 * §5.3.2).
 */
export function normalizeIRI(input: URIInput, options?: NormalizeOptions): string {
  return normalize(input, IRI_WRITTEN, options);
}
