import { ASCII, IRI_WRITTEN, type Repertoire } from "../syntax/characters.js";
import type { Components } from "../syntax/components.js";
import { fit, recompose } from "../syntax/compose.js";
import { textOf, type URIInput } from "../syntax/input.js";
import { canonicalizeIP } from "../syntax/ip.js";
import { FAST_PATH_LENGTH } from "../syntax/limits.js";
import { readValid } from "../syntax/read.js";
import { decodeNeedless } from "./convert.js";
import { dotFreePattern, removeDotSegments, simplifyRelativePath } from "./dot-segments.js";
import { convertHost, type IDNA, lowerCaseHost } from "./host.js";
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

/** The components of the normal form. */
export function readNormal(
  text: string,
  repertoire: Repertoire,
  options?: NormalizeOptions,
): Components {
  const read = readValid(text, repertoire);
  const parts = text.includes("%") ? decodeNeedless(read, repertoire, true) : read;
  const scheme = parts.scheme?.toLowerCase() ?? null;
  let host = convertHost(parts.host && lowerCaseHost(parts.host), repertoire, options?.idna);
  let port = parts.port || null;
  const isRelativePath = scheme === null && parts.path[0] !== "/";
  let path = isRelativePath ? simplifyRelativePath(parts.path) : removeDotSegments(parts.path);

  if (options?.schemeBased && host !== null) {
    const defaultPort = defaultPortOf(scheme);
    host = canonicalizeIP(host);
    port &&= port.replace(/^0+(?=\d)/, "");
    if (port === defaultPort) port = null;
    if (defaultPort) path ||= "/";
  }
  return fit({ ...parts, scheme, host, port, path });
}

/** An upper-case escape of anything but an unreserved character. */
const NORMAL_BYTE = "(?!2[DE]|3\\d|[46][1-9A-F]|[57][\\dA]|5F|7E)[\\dA-F]{2}";

/** Most real URLs: a lower-case scheme and name, and nothing to decode or remove. */
export const ALREADY_NORMAL: RegExp = new RegExp(
  `^[a-z]+://[a-z\\d.-]*(?::\\d+)?${dotFreePattern(ASCII, NORMAL_BYTE)}`,
);

/**
 * Reads forgivingly and applies RFC 3986 §6.2.2: case, escapes of unreserved characters, dot
 * segments, an empty port. A relative reference keeps its meaning. Idempotent.
 *
 * @throws URISyntaxError for a bad scheme or authority.
 * @example
 * normalizeURI("HTTP://Example.COM/a/../%7eb"); // "http://example.com/~b"
 */
export function normalizeURI(input: URIInput, options?: NormalizeOptions): string {
  const text = textOf(input);
  // Fast path: text that is normal already. `schemeBased` could still change a port or add a path.
  const isSettled = !options?.schemeBased || /^[^/]*\/\/[^:/?#]*\//.test(text);
  if (isSettled && text.length <= FAST_PATH_LENGTH && ALREADY_NORMAL.test(text)) return text;
  return recompose(readNormal(text, ASCII, options));
}

/** Like {@link normalizeURI}, but keeps non-ASCII text and decodes its escapes (RFC 3987 §5.3.2). */
export function normalizeIRI(input: URIInput, options?: NormalizeOptions): string {
  return recompose(readNormal(textOf(input), IRI_WRITTEN, options));
}
