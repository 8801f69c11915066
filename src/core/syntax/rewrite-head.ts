/**
 * The part of `rewrite` that handles a scheme and authority which its scan pattern did not match.
 * It splits them into components, and then escapes, checks and normalises each one.
 */
import { ASCII, IRI_READ, plainIn, type Repertoire } from "./characters.js";
import { type Components, joinAuthority, split, withAuthority } from "./components.js";
import { checkSurrogates, findSyntaxErrors } from "./diagnosis.js";
import { isBracketed, WITH_ZONE } from "./ip.js";
import { DECODED, type Level, NORMAL, VALID } from "./level.js";
import { decode, encode } from "./percent-coding.js";
import { hasValidHead } from "./scanner.js";
import { Splicer } from "./text-writer.js";

const ESCAPE_OR_NON_ASCII = /[^ -$&-~]/;
/**
 * A host with an escaped slash, such as `%2Frun%2FApp.sock`, is a file path, so its case matters.
 */
const SOCKET = /^[^[]*%2F/i;
const UP_TO_ZONE = /[^%]+/;
const CAPITALS = /(?<!%.?)[A-Z][\w.-]*/g;

/**
 * Converts the ASCII letters of a valid host to lower case, except in escapes and in an IPv6 zone.
 */
export function lowerCaseHost(host: string): string {
  if (!ESCAPE_OR_NON_ASCII.test(host)) return host.toLowerCase();
  if (SOCKET.test(host)) return host;
  if (isBracketed(host)) return host.replace(UP_TO_ZONE, (address) => address.toLowerCase());
  const output = new Splicer(host);
  for (const { index, 0: capitals } of host.matchAll(CAPITALS)) {
    output.replace(index, index + capitals.length, capitals.toLowerCase());
  }
  return output.end();
}

function escapeAuthority(parts: Components, repertoire: Repertoire): Components {
  const { userinfo, host, port } = parts;
  return withAuthority(parts, {
    userinfo: userinfo && encode(userinfo, repertoire),
    host: host && encode(host, repertoire),
    port: port && encode(port, repertoire),
  });
}

/** Returns the text of the scheme and authority, decoded and normalised as far as `level` asks. */
function writeHead(parts: Components, repertoire: Repertoire, level: Level): string {
  let { scheme, userinfo, host, port } = parts;
  if (level >= DECODED) {
    userinfo &&= decode(userinfo, plainIn("userinfo", repertoire), level);
    // The zone of an IP literal stays ASCII.
    host &&= decode(host, plainIn("host", isBracketed(host) ? ASCII : repertoire), level);
  }
  if (level === NORMAL) {
    scheme &&= scheme.toLowerCase();
    host &&= lowerCaseHost(host);
    port ||= null;
  }
  const authority = host === null ? "" : `//${joinAuthority({ userinfo, host, port })}`;
  return scheme === null ? authority : `${scheme}:${authority}`;
}

/**
 * Returns the rewritten scheme and authority of `text`. If they are invalid and the level is
 * `VALID` or higher, it returns `null`, and the caller can use {@link throwHeadError}.
 */
export function rewriteHead(
  text: string,
  repertoire: Repertoire,
  level: Level,
  inputOffset: number,
): string | null {
  checkSurrogates(text, inputOffset); // A lone surrogate is reported before any other error.
  const parts = escapeAuthority(split(text), repertoire);
  const isInvalid = level >= VALID && !hasValidHead(parts, repertoire, WITH_ZONE);
  return isInvalid ? null : writeHead(parts, repertoire, level);
}

/**
 * Throws the error that made {@link rewriteHead} return `null`, with its offset in the original
 * text.
 */
export function throwHeadError(text: string, inputOffset: number): never {
  throw findSyntaxErrors(split(text), IRI_READ, WITH_ZONE, inputOffset)[0];
}
