/** The forgiving pass's look at a scheme and authority that its first run could not pass. */
import { ASCII, IRI_READ, plainIn, type Repertoire } from "./characters.js";
import { type Components, joinAuthority, split, withAuthority } from "./components.js";
import { checkSurrogates, findSyntaxErrors } from "./diagnosis.js";
import { isBracketed, WITH_ZONE } from "./ip.js";
import { DECODED, type Level, NORMAL, VALID } from "./level.js";
import { decode, encode } from "./percent-coding.js";
import { hasValidHead } from "./scanner.js";
import { Splicer } from "./text-writer.js";

const ESCAPE_OR_NON_ASCII = /[^ -$&-~]/;
/** With an escaped slash a name is the path of a socket, in which case matters. */
const SOCKET = /^[^[]*%2F/i;
const UP_TO_ZONE = /[^%]+/;
const CAPITALS = /(?<!%.?)[A-Z][\w.-]*/g;

/** Lower-cases the ASCII letters of a valid host, but not those of its escapes or its zone. */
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

/** The text of the head of components that are valid, unless the level is `ESCAPED`. */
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

/** Writes the head of `text`, which stood at `inputOffset`. From `VALID` on, a bad one gives `null`. */
export function rewriteHead(
  text: string,
  repertoire: Repertoire,
  level: Level,
  inputOffset: number,
): string | null {
  checkSurrogates(text, inputOffset); // This comes before any other fault.
  const parts = escapeAuthority(split(text), repertoire);
  const isInvalid = level >= VALID && !hasValidHead(parts, repertoire, WITH_ZONE);
  return isInvalid ? null : writeHead(parts, repertoire, level);
}

/** Throws the fault for which {@link rewriteHead} gave `null`, as it stood before any escaping. */
export function throwHeadError(text: string, inputOffset: number): never {
  throw findSyntaxErrors(split(text), IRI_READ, WITH_ZONE, inputOffset)[0];
}
