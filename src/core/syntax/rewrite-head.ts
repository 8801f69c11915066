/** The forgiving pass's look at a scheme and authority that its first run could not pass. */

import { endOfScheme } from "./boundaries.js";
import { ANY, ASCII, IRI_READ, plainIn } from "./characters.js";
import { spansOf, split } from "./components.js";
import { recompose } from "./compose.js";
import { findFaults } from "./diagnosis.js";
import { WITH_ZONE } from "./ip.js";
import { decode, encode } from "./percent-coding.js";
import { isReference } from "./scanner.js";
import type { Spelling } from "./spelling.js";

/** Lower-cases the ASCII letters of a valid host, but not those of its escapes or its zone. */
export function lowerCaseHost(host: string): string {
  const letters = host[0] === "[" ? /[^%]+/ : /(?<!%.?)[A-Z][\w.-]*/g;
  return host.replace(letters, (run) => run.toLowerCase());
}

/** A valid head without the escapes that it can do without, and at the level "normal" its case. */
function respellHead(head: string, { repertoire, level }: Spelling): string {
  const parts = split(head);
  const write = (text: string | null): string | null =>
    // The zone of an IP literal stays ASCII.
    text && decode(text, plainIn("host", text[0] === "[" ? ASCII : repertoire), level);
  const decoded = { ...parts, userinfo: write(parts.userinfo), host: write(parts.host) };
  if (level === "decoded") return recompose(decoded);
  return recompose({
    ...decoded,
    scheme: decoded.scheme?.toLowerCase() ?? null,
    host: decoded.host && lowerCaseHost(decoded.host),
    port: decoded.port || null,
  });
}

/** Writes the head of `text`, which ends at `end`. Before trimming, the text stood at `origin`. */
export function rewriteHead(text: string, end: number, origin: number, spelling: Spelling): string {
  const { repertoire, level } = spelling;
  const head = text.slice(0, end);
  // A path cannot start with a colon (RFC 3986 §4.2).
  if (end === 0) return text[0] === ":" ? "./" : "";
  if (/\p{Cs}/u.test(text)) {
    // A lone surrogate is reported before any other fault, with the component that it is in.
    for (const span of spansOf(split(text), origin))
      encode(span.text, ANY, span.component, span.start);
  }
  const schemeEnd = endOfScheme(head);
  const escaped = head.slice(0, schemeEnd) + encode(head.slice(schemeEnd), repertoire);
  if (level === "escaped") return escaped;
  if (!isReference(escaped, repertoire, WITH_ZONE)) {
    throw findFaults(split(text), IRI_READ, WITH_ZONE, origin)[0];
  }
  return level === "valid" ? escaped : respellHead(escaped, spelling);
}
