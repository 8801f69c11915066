/** The forgiving pass's look at a scheme and authority that its first run could not pass. */
import { ANY, ASCII, IRI_READ, plainIn, type Repertoire } from "./characters.js";
import { isInTail, NO_COMPONENTS, spansOf, split } from "./components.js";
import { recompose } from "./compose.js";
import { checkComponents } from "./diagnosis.js";
import { WITH_ZONE } from "./ip.js";
import { DECODED, type Level, NORMAL, VALID } from "./level.js";
import { decode, encode } from "./percent-coding.js";
import { skipComponent } from "./scanner.js";

/** Lower-cases the ASCII letters of a valid host, but not those of its escapes or its zone. */
export function lowerCaseHost(host: string): string {
  // With an escaped slash it is the path of a socket, in which case matters.
  if (/^[^[]*%2F/i.test(host)) return host;
  const letters = host[0] === "[" ? /[^%]+/ : /(?<!%.?)[A-Z][\w.-]*/g;
  return host.replace(letters, (run) => run.toLowerCase());
}

/** Writes the head of `text`, which ends at `end`. Before trimming, the text stood at `origin`. */
export function rewriteHead(
  text: string,
  end: number,
  repertoire: Repertoire,
  level: Level,
  origin: number,
): string {
  // A path cannot start with a colon (RFC 3986 §4.2).
  if (end === 0) return text[0] === ":" ? "./" : "";
  const raw = split(text);
  const head = { ...NO_COMPONENTS };
  let isValid = true;
  for (const { component, text, start } of spansOf(raw, origin)) {
    const keep = component === "scheme" || isInTail(component) ? ANY : repertoire;
    // This also reports a lone surrogate anywhere, before any other fault.
    let written = encode(text, keep, component, start);
    if (isInTail(component)) continue;
    isValid &&= skipComponent(written, component, repertoire, WITH_ZONE) === written.length;
    if (level >= DECODED) {
      // The zone of an IP literal stays ASCII.
      written = decode(written, plainIn(component, text[0] === "[" ? ASCII : repertoire), level);
    }
    head[component] =
      level === NORMAL && component !== "userinfo" ? lowerCaseHost(written) : written;
  }
  if (level === NORMAL) head.port ||= null;
  // The fault is reported as it stood before any escaping.
  if (!isValid && level >= VALID) checkComponents(raw, IRI_READ, WITH_ZONE, origin);
  return recompose(head);
}
