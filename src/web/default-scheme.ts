import { readComponent, readPortInRange } from "../core/operations/edit.js";
import { isWebScheme } from "../core/operations/schemes.js";
import { checkLength } from "../core/syntax/arguments.js";
import { ASCII, IRI_WRITTEN } from "../core/syntax/characters.js";
import { portNumberOf, split } from "../core/syntax/components.js";
import { URIKitError } from "../core/syntax/errors.js";
import { checkOptions, textOf, type URIInput } from "../core/syntax/input.js";
import { isIPLiteral, withBrackets } from "../core/syntax/ip.js";
import { VALID } from "../core/syntax/level.js";
import { rewrite } from "../core/syntax/rewrite.js";
import { skipPattern } from "../core/syntax/runs.js";
import { SCHEME } from "../core/syntax/scanner.js";

/** Options of {@link withDefaultScheme}. */
export interface DefaultSchemeOptions {
  /** The scheme for text that has none. Default `"https"`. */
  readonly scheme?: string | undefined;
}

/** After these, digits are a number to call and not a port. */
const DIALLED = /^(?:tel|sms|fax|callto):/i;
/** After these, an "@" is part of an address or a name, and does not end a password. */
const ADDRESSED = /^(?:mailto|sips?|xmpp|urn|data):/i;

/** A scheme may hold dots, as in `com.example.app:/done`, but these are names with a bad port. */
const MISTYPED_PORT = /^(?:www\.[^:]*:|[^:.]*\.[^:]*:\d)/i;

/** A head with a name and no port, in which there is nothing to check. */
const NAME_ALONE = /[a-z]+:\/\/[\w.-]+(?![^/?#])/y;

function noHost(): URIKitError {
  return new URIKitError("missing-host", "there is no host; write one, as in example.com/a");
}

/** Whether text starts with a scheme. `start` is all of it before the first "/", "?" or "#". */
function hasScheme(start: string): boolean {
  if (DIALLED.test(start) || ADDRESSED.test(start)) return true;
  if (start.includes("@")) {
    const remedy = 'start it with "mailto:" for an address, or with "https://" for a site';
    throw new URIKitError(
      "ambiguous",
      `with an "@" and no scheme it could be two things; ${remedy}`,
    );
  }
  if (MISTYPED_PORT.test(start)) return false;
  const end = skipPattern(start, 0, SCHEME);
  return end > 0 && start[end] === ":" && portNumberOf(start.slice(end + 1)) === null;
}

/** Valid text, if it has a host where one is needed and a port that can be connected to. */
function checkReachable(iri: string, needsHost: boolean): string {
  if (skipPattern(iri, 0, NAME_ALONE) > 0) return iri;
  const { scheme, host, port } = split(iri);
  if (!host && (needsHost || isWebScheme(scheme))) throw noHost();
  if (port) readPortInRange(port);
  return iri;
}

/**
 * A valid IRI for an address as it was typed. Text that has a scheme keeps it. A name, a colon and
 * digits are a host and port, unless the name is `tel`, `sms`, `fax` or `callto`.
 *
 * @throws URIKitError for text with no host, a port out of range, or an `@` that could mean an
 * address as well as credentials.
 * @example
 * withDefaultScheme("localhost:3000/a b"); // "https://localhost:3000/a%20b"
 */
export function withDefaultScheme(text: URIInput, options?: DefaultSchemeOptions): string {
  const wanted = checkOptions(options)?.scheme;
  const scheme = wanted === undefined ? "https" : readComponent("scheme", wanted, ASCII);
  const given = textOf(text);
  const typed = given.trim();
  const origin = typed === given ? 0 : given.length - given.trimStart().length;
  const start = typed.slice(0, skipPattern(typed, 0, /[^/?#]*/y));
  const withScheme = (rest: string, offset: number): string =>
    checkReachable(checkLength(`${scheme}:${rewrite(rest, IRI_WRITTEN, VALID, offset)}`), true);

  if (typed.startsWith("//")) return withScheme(typed, origin);
  if (withBrackets(start) !== start && isIPLiteral(`[${start}]`)) {
    return withScheme(`//[${start}]${typed.slice(start.length)}`, origin - "//[]".length);
  }
  if (hasScheme(start)) return checkReachable(rewrite(typed, IRI_WRITTEN, VALID, origin), false);
  // Words, a relative path, or a scheme that has lost its colon.
  if (/\s|^\./.test(start) || /^https?;?\/\//i.test(typed)) throw noHost();
  return withScheme(`//${typed}`, origin - "//".length);
}
