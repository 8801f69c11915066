/** The way from text to components that leaves the tail as it is, valid or not. */
import { checkLength } from "./arguments.js";
import { endOfHead, startOfText, trim } from "./boundaries.js";
import type { Repertoire } from "./characters.js";
import { type Components, type Parsed, spansOf, split } from "./components.js";
import { recompose } from "./compose.js";
import { checkUnpaired, describeControl } from "./diagnosis.js";
import { VALID } from "./level.js";
import { continued, readStart } from "./read.js";
import { refuseHead, rewriteHead } from "./rewrite-head.js";

/** Unicode's controls. They would break a request's line, and `URL` drops some of them. */
const CONTROL = /[^ -~\xa0-\uffff]/;
const CONTROL_OR_SURROGATE = /[^ -~\xa0-\ud7ff\ue000-\uffff]/;

/** Refuses what not even a tail that is taken as written may hold. The text stood at `origin`. */
export function checkWritable(text: string, origin: number): void {
  if (!CONTROL_OR_SURROGATE.test(text)) return;
  checkUnpaired(text, origin);
  for (const span of spansOf(split(text), origin)) {
    const at = span.text.search(CONTROL);
    if (at >= 0) throw describeControl(span, at);
  }
}

/** Reads the head forgivingly, and throws if it is bad. Outer white space is trimmed. */
export function readAsWritten(given: string, repertoire: Repertoire, offset = 0): Parsed {
  const text = trim(given);
  const start = readStart(text, repertoire);
  if (start !== null && start.end === text.length) return { text, parts: start.parts };
  const origin = offset + startOfText(given);
  checkWritable(text, origin);
  if (start !== null) return { text, parts: continued(start.parts, text.slice(start.end)) };
  const root = endOfHead(text);
  const head =
    root > 0 ? (rewriteHead(text, repertoire, VALID, origin) ?? refuseHead(text, origin)) : "";
  const written = checkLength(head + text.slice(root));
  return { text: written, parts: split(written) };
}

/** Escapes a space that has come to stand at either end, where the next reader would trim it. */
export function withTightEnds(text: string): string {
  const started = text.startsWith(" ") ? `%20${text.slice(1)}` : text;
  return started.endsWith(" ") ? `${started.slice(0, -1)}%20` : started;
}

/** The same for components. */
export function tightened(parts: Components): Components {
  const last = parts.fragment ?? parts.query ?? parts.path;
  const isLoose = last.endsWith(" ") || parts.path.startsWith(" ");
  return isLoose ? split(withTightEnds(recompose(parts))) : parts;
}
