/** The forgiving pass's look at a scheme and authority that its first run could not pass. */

import { ANY, ASCII, IRI_READ, plainIn } from "./characters.js";
import { isInTail, spansOf, split } from "./components.js";
import { recompose } from "./compose.js";
import { findFaults } from "./diagnosis.js";
import { WITH_ZONE } from "./ip.js";
import { decode, encode } from "./percent-coding.js";
import { isReference } from "./scanner.js";
import type { Spelling } from "./spelling.js";

/** Lower-cases the ASCII letters of a valid host, but not those of its escapes or its zone. */
export function lowerCaseHost(host: string): string {
  // With an escaped slash it is the path of a socket, in which case matters.
  if (/^[^[]*%2F/i.test(host)) return host;
  const letters = host[0] === "[" ? /[^%]+/ : /(?<!%.?)[A-Z][\w.-]*/g;
  return host.replace(letters, (run) => run.toLowerCase());
}

/** Writes the head of `text`, which ends at `end`. Before trimming, the text stood at `origin`. */
export function rewriteHead(text: string, end: number, origin: number, spelling: Spelling): string {
  const { repertoire, level } = spelling;
  // A path cannot start with a colon (RFC 3986 §4.2).
  if (end === 0) return text[0] === ":" ? "./" : "";
  const raw = split(text);
  const head = { ...raw };
  for (const { component, text, start } of spansOf(raw, origin)) {
    const keep = component === "scheme" || isInTail(component) ? ANY : repertoire;
    // This also reports a lone surrogate anywhere, before any other fault.
    head[component] = encode(text, keep, component, start);
  }
  const written = recompose({ ...head, path: "", query: null, fragment: null });
  if (level === "escaped") return written;
  if (!isReference(written, repertoire, WITH_ZONE))
    throw findFaults(raw, IRI_READ, WITH_ZONE, origin)[0];
  if (level === "valid") return written;
  // The zone of an IP literal stays ASCII.
  const decoded = written.replace(/\[.*|[^[]+/g, (piece) =>
    decode(piece, plainIn("host", piece[0] === "[" ? ASCII : repertoire), level),
  );
  if (level === "decoded") return decoded;
  // The scheme, and the host with a port that is not empty.
  return decoded.replace(/^[^/]+|(?<=[/@])[^/@]*$/g, (piece, at) =>
    lowerCaseHost(at > 0 ? piece.replace(/:$/, "") : piece),
  );
}
