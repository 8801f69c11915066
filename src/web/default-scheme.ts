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

/** After these, digits are a number to call or a name, and not a port. */
const WITHOUT_PORT = /^(?:tel|sms|fax|callto|mailto|sips?|xmpp|urn|data):/i;

/** A scheme may hold dots, as in `com.example.app:/done`, but these are names with a bad port. */
const MISTYPED_PORT = /^(?:www\.[^:]*:|[^:.]*\.[^:]*:\d)/i;

const FIRST_SEGMENT = /[^/?#]*/y;
/** Words, a relative path, or a scheme that has lost its colon. */
const WITHOUT_HOST = /^[^/?#]*\s|^\.|^https?;?\/\//i;

/** The full-width, small and vertical forms of the delimiters, which East Asian keyboards type. */
const LOOK_ALIKE = /[：﹕︓／？﹖︖＃﹟＠﹫]/;
const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  ":": "colon",
  "/": "slash",
  "?": "question mark",
  "#": "number sign",
  "@": "at sign",
};

/** Refuses such a form in what would become the host, which is all after the last "@" of a head. */
function checkDelimiters(head: string, inputOffset: number): void {
  const host = head.lastIndexOf("@") + 1;
  const at = host + head.slice(host).search(LOOK_ALIKE);
  if (at < host) return;
  const delimiter = head.charAt(at).normalize("NFKC");
  const problem = `"${head[at]}" is a wide form of the ${DELIMITER_NAMES[delimiter]}, and no delimiter`;
  throw syntaxError("invalid-character", "host", inputOffset + at, problem, `write "${delimiter}"`);
}

function noHost(): URIKitError {
  return new URIKitError("missing-host", "there is no host; write one, as in example.com/a");
}

/** Whether text starts with a scheme. `start` is all of it before the first "/", "?" or "#". */
function hasScheme(start: string): boolean {
  if (WITHOUT_PORT.test(start)) return true;
  if (start.includes("@")) {
    if (usesAtSign(before(start, ":"))) return true;
    const suggestion = 'start it with "mailto:" for an address, or with "https://" for a site';
    throw new URIKitError(
      "ambiguous",
      `with an "@" and no scheme it could be two things; ${suggestion}`,
    );
  }
  if (MISTYPED_PORT.test(start)) return false;
  const end = skipPattern(start, 0, SCHEME);
  return end > 0 && start[end] === ":" && portNumberOf(start.slice(end + 1)) === null;
}

/**
 * Parses the text once, and returns it as a valid IRI reference. It must have a port that can be connected
 * to, and a host unless its scheme needs none. The text was at offset `inputOffset` of the input.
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
 * A valid IRI for an address as it was typed. Text that has a scheme keeps it. A name, a colon and
 * digits are a host and port, unless the name is `tel`, `sms`, `fax` or `callto`.
 *
 * @throws URIKitError for text with no host, a port out of range, a full-width delimiter, or an `@`
 * that could mean an address as well as credentials.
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
