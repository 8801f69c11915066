import { readComponent, readPortInRange } from "../core/operations/edit.js";
import { isWebScheme, usesAtSign } from "../core/operations/schemes.js";
import { checkLength } from "../core/syntax/arguments.js";
import { before, endOfHead } from "../core/syntax/boundaries.js";
import { ASCII, IRI_WRITTEN } from "../core/syntax/characters.js";
import { portNumberOf } from "../core/syntax/components.js";
import { syntaxError, URIKitError } from "../core/syntax/errors.js";
import { checkOptions, textOf, type URIInput } from "../core/syntax/input.js";
import { isIPLiteral, withBrackets } from "../core/syntax/ip.js";
import { VALID } from "../core/syntax/level.js";
import { skipPattern } from "../core/syntax/patterns.js";
import { repair } from "../core/syntax/repair.js";
import { SCHEME } from "../core/syntax/scanner.js";
import { visibleBounds } from "./marks.js";

/** Options of {@link withDefaultScheme}. */
export interface DefaultSchemeOptions {
  /** The scheme for text that has none. Default `"https"`. */
  readonly scheme?: string | undefined;
}

/** After these schemes, digits are a phone number or a name, and not a port. */
const WITHOUT_PORT = /^(?:tel|sms|fax|callto|mailto|sips?|xmpp|urn|data):/i;

/**
 * Matches a host name with an invalid port, such as `www.a.test:x` or `a.test:80x`. Other names
 * with dots are treated as schemes, as in `com.example.app:/done`.
 */
const MISTYPED_PORT = /^(?:www\.[^:]*:|[^:.]*\.[^:]*:\d)/i;

const FIRST_SEGMENT = /[^/?#]*/y;
/** Matches text that has no host: several words, a relative path, or `http//` without its colon. */
const WITHOUT_HOST = /^[^/?#]*\s|^\.|^https?;?\/\//i;

/** The full-width, small and vertical forms of the delimiters, as typed on East Asian keyboards. */
const LOOK_ALIKE = /[：﹕︓／？﹖︖＃﹟＠﹫]/;
const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  ":": "colon",
  "/": "slash",
  "?": "question mark",
  "#": "number sign",
  "@": "at sign",
};

/**
 * Throws if the host or port contains one of those forms. `head` is the scheme and authority, and
 * the host starts after its last "@".
 */
function checkDelimiters(head: string, inputOffset: number): void {
  const host = head.lastIndexOf("@") + 1;
  const at = host + head.slice(host).search(LOOK_ALIKE);
  if (at < host) return;
  const delimiter = head.charAt(at).normalize("NFKC");
  const problem = `"${head[at]}" is a full-width form of the ${DELIMITER_NAMES[delimiter]}, which is not a delimiter`;
  throw syntaxError("invalid-character", "host", inputOffset + at, problem, `write "${delimiter}"`);
}

function noHost(): URIKitError {
  return new URIKitError("missing-host", "there is no host; write one, as in example.com/a");
}

/** Reports whether the text has a scheme. `start` is the text before the first "/", "?" or "#". */
function hasScheme(start: string): boolean {
  if (WITHOUT_PORT.test(start)) return true;
  if (start.includes("@")) {
    if (usesAtSign(before(start, ":"))) return true;
    const suggestion =
      'start it with "mailto:" for an email address, or with "https://" for a website';
    throw new URIKitError(
      "ambiguous",
      `text with an "@" and no scheme is ambiguous; ${suggestion}`,
    );
  }
  if (MISTYPED_PORT.test(start)) return false;
  const end = skipPattern(start, 0, SCHEME);
  return end > 0 && start[end] === ":" && portNumberOf(start.slice(end + 1)) === null;
}

/**
 * Parses the text forgivingly and returns a valid IRI reference. Throws if the port is above 65535,
 * or if there is no host and the scheme needs one. `inputOffset` is added to the offset of an
 * error.
 */
function parseTyped(text: string, inputOffset: number): string {
  if (LOOK_ALIKE.test(text)) checkDelimiters(text.slice(0, endOfHead(text)), inputOffset);
  const { text: valid, parts } = repair(text, IRI_WRITTEN, VALID, inputOffset);
  if (!parts.host && (parts.scheme === null || isWebScheme(parts.scheme))) throw noHost();
  if (parts.port) readPortInRange(parts.port);
  return valid;
}

/** Adds the scheme to text that starts with "//". */
function withScheme(scheme: string, rest: string, inputOffset: number): string {
  return checkLength(`${scheme}:${parseTyped(rest, inputOffset)}`);
}

/**
 * Converts an address that a person typed to a valid IRI, and adds a scheme if it has none. Text
 * such as `localhost:3000` is treated as a host and port, unless the name before the colon is a
 * scheme such as `tel` or `sms`.
 *
 * @throws URIKitError if there is no host, if the port is out of range, if the host has a
 * full-width delimiter, or if an `@` could belong either to an email address or to credentials.
 * @example
 * withDefaultScheme("localhost:3000/a b"); // "https://localhost:3000/a%20b"
 */
export function withDefaultScheme(text: URIInput, options?: DefaultSchemeOptions): string {
  const wanted = checkOptions(options)?.scheme;
  const scheme = wanted === undefined ? "https" : readComponent("scheme", wanted, ASCII);
  const given = textOf(text);
  const { start: inputOffset, end } = visibleBounds(given);
  const typed = given.slice(inputOffset, end);
  const start = typed.slice(0, skipPattern(typed, 0, FIRST_SEGMENT));
  if (typed.startsWith("//")) return withScheme(scheme, typed, inputOffset);
  if (withBrackets(start) !== start && isIPLiteral(`[${start}]`)) {
    return withScheme(
      scheme,
      `//[${start}]${typed.slice(start.length)}`,
      inputOffset - "//[]".length,
    );
  }
  if (hasScheme(start)) return parseTyped(typed, inputOffset);
  if (WITHOUT_HOST.test(typed)) throw noHost();
  return withScheme(scheme, `//${typed}`, inputOffset - "//".length);
}
