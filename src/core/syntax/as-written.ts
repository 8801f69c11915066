/** The way from text to components that leaves the tail as it is, valid or not. */
import { checkLength } from "./arguments.js";
import { endOfHead, startOfText, trim } from "./boundaries.js";
import type { Repertoire } from "./characters.js";
import { type Components, type Parsed, spansOf, split } from "./components.js";
import { recompose } from "./compose.js";
import { checkSurrogates, controlCharacterError } from "./diagnosis.js";
import { VALID } from "./level.js";
import { appendToTail, readValidPrefix } from "./read.js";
import { rewriteHead, throwHeadError } from "./rewrite-head.js";

/** Unicode's controls. They would break a request's line, and `URL` drops some of them. */
const CONTROL = /[^ -~\xa0-\uffff]/;
const CONTROL_OR_SURROGATE = /[^ -~\xa0-\ud7ff\ue000-\uffff]/;

/** Refuses what not even a tail that is taken as written may hold. The text stood at `inputOffset`. */
export function checkNoControls(text: string, inputOffset: number): void {
  if (!CONTROL_OR_SURROGATE.test(text)) return;
  checkSurrogates(text, inputOffset);
  for (const span of spansOf(split(text), inputOffset)) {
    const at = span.text.search(CONTROL);
    if (at >= 0) throw controlCharacterError(span, at);
  }
}

/** Reads the head forgivingly, and throws if it is bad. Outer white space is trimmed. */
export function readAsWritten(given: string, repertoire: Repertoire, offset = 0): Parsed {
  const text = trim(given);
  const prefix = readValidPrefix(text, repertoire);
  if (prefix !== null && prefix.end === text.length) return { text, parts: prefix.parts };
  const inputOffset = offset + startOfText(given);
  checkNoControls(text, inputOffset);
  if (prefix !== null) return { text, parts: appendToTail(prefix.parts, text.slice(prefix.end)) };
  const pathStart = endOfHead(text);
  const head =
    pathStart > 0
      ? (rewriteHead(text, repertoire, VALID, inputOffset) ?? throwHeadError(text, inputOffset))
      : "";
  const written = checkLength(head + text.slice(pathStart));
  return { text: written, parts: split(written) };
}

/** Escapes a space that has come to stand at either end, where the next reader would trim it. */
export function escapeOuterSpaces(text: string): string {
  const started = text.startsWith(" ") ? `%20${text.slice(1)}` : text;
  return started.endsWith(" ") ? `${started.slice(0, -1)}%20` : started;
}

/** The same for components. */
export function withOuterSpacesEscaped(parts: Components): Components {
  const last = parts.fragment ?? parts.query ?? parts.path;
  const hasOuterSpace = last.endsWith(" ") || parts.path.startsWith(" ");
  return hasOuterSpace ? split(escapeOuterSpaces(recompose(parts))) : parts;
}
