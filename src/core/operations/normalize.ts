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
   * Also applies RFC 3986 §6.2.3: http, https, ws, wss and ftp lose their default port and get
   * `/` for an empty path. Any port loses its leading zeros, and IPv6 is written as in RFC 5952.
   */
  readonly schemeBased?: boolean | undefined;
  /** The module `urikit/idna`. A name then gets its `xn--` form in a URI, Unicode in an IRI. */
  readonly idna?: IDNA | undefined;
}

/** A valid head that has an authority: all up to the host, the scheme in it, the host and the port. */
const HEAD = /^((?:([^:/?#]+):)?\/\/(?:[^@/?#]*@)?)(\[[^\]]*\]|[^:/?#]*)(?::0*(\d+))?/;

/** A head that §6.2.3 cannot change: it has no port and no IP literal, and a path follows it. */
const FINAL_HEAD = /[^:/?#]+:\/\/[^:/?#[]*\//y;

/** RFC 3986 §6.2.3, on a reference that is otherwise normal. Only its head is read. */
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

/** The normal form by syntax alone (RFC 3986 §6.2.2), with its host converted if `idna` is given. */
export function normalizeSyntax(input: URIInput, repertoire: Repertoire, idna?: IDNA): string {
  return convertHost(rewrite(textOf(input), repertoire, NORMAL), repertoire, idna);
}

/** The normal form of a URI or of an IRI, as `repertoire` has it. */
export function normalize(
  input: URIInput,
  repertoire: Repertoire,
  options?: NormalizeOptions,
): string {
  const normal = normalizeSyntax(input, repertoire, checkOptions(options)?.idna);
  return options?.schemeBased ? normalizeByScheme(normal) : normal;
}

/**
 * Reads forgivingly and applies RFC 3986 §6.2.2: case, escapes of unreserved characters, dot
 * segments, an empty port. A relative reference keeps its meaning. Idempotent.
 *
 * @throws URISyntaxError for a bad scheme or authority.
 * @example
 * normalizeURI("HTTP://Example.COM/a/../%7eb"); // "http://example.com/~b"
 */
export function normalizeURI(input: URIInput, options?: NormalizeOptions): string {
  return normalize(input, ASCII, options);
}

/** Like {@link normalizeURI}, but keeps non-ASCII text and decodes its escapes (RFC 3987 §5.3.2). */
export function normalizeIRI(input: URIInput, options?: NormalizeOptions): string {
  return normalize(input, IRI_WRITTEN, options);
}
