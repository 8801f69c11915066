/**
 * Parsing with the `asWritten` option. The head (scheme and authority) is parsed forgivingly. The
 * tail (path, query and fragment) is kept exactly as it is, even if it is not valid.
 */
import { checkLength } from "./arguments.js";
import { endOfHead, startOfText, trim } from "./boundaries.js";
import type { Repertoire } from "./characters.js";
import { type Components, type Parsed, spansOf, split } from "./components.js";
import { recompose } from "./compose.js";
import { checkSurrogates, controlCharacterError } from "./diagnosis.js";
import { VALID } from "./level.js";
import { appendToTail, readValidPrefix } from "./read.js";
import { rewriteHead, throwHeadError } from "./rewrite-head.js";

/**
 * Matches a control character. These are rejected even with `asWritten`, because they would break
 * an HTTP request line, and `URL` silently drops some of them.
 */
const CONTROL = /[^ -~\xa0-\uffff]/;
const CONTROL_OR_SURROGATE = /[^ -~\xa0-\ud7ff\ue000-\uffff]/;

/**
 * Throws if the text has a control character or a lone surrogate. `inputOffset` is the offset of
 * the text in the caller's input, and is added to the offset of the error.
 */
export function checkNoControls(text: string, inputOffset: number): void {
  if (!CONTROL_OR_SURROGATE.test(text)) return;
  checkSurrogates(text, inputOffset);
  for (const span of spansOf(split(text), inputOffset)) {
    const at = span.text.search(CONTROL);
    if (at >= 0) throw controlCharacterError(span, at);
  }
}

/** Parses text without its outer white space and keeps its tail. Throws if the head is invalid. */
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

/**
 * Escapes a space at the start or end of the text, because parsing the text again would trim it.
 * For example, removing the fragment of `/a #b` leaves `/a `, which becomes `/a%20`.
 */
export function escapeOuterSpaces(text: string): string {
  const started = text.startsWith(" ") ? `%20${text.slice(1)}` : text;
  return started.endsWith(" ") ? `${started.slice(0, -1)}%20` : started;
}

/** Like {@link escapeOuterSpaces}, but for components. */
export function withOuterSpacesEscaped(parts: Components): Components {
  const last = parts.fragment ?? parts.query ?? parts.path;
  const hasOuterSpace = last.endsWith(" ") || parts.path.startsWith(" ");
  return hasOuterSpace ? split(escapeOuterSpaces(recompose(parts))) : parts;
}
