/**
 * Explains why text is invalid. This code is used only after the scanner has rejected the text, so
 * it does not need to be fast.
 */

import { ANY, FIRST_NON_ASCII, NOTHING, type Repertoire } from "./characters.js";
import { type Component, type Components, type Span, spansOf, split } from "./components.js";
import {
  type Advice,
  describeCharacter,
  type ErrorCode,
  syntaxError,
  type URISyntaxError,
} from "./errors.js";
import { isBracketed, NEVER_ZONE, type ParseOptions, WITH_ZONE } from "./ip.js";
import { skipPattern } from "./patterns.js";
import { encode, escapeByte, hasSurrogate } from "./percent-coding.js";
import { skipComponent } from "./scanner.js";

/** Matches the start of an IP literal up to its first character that is not a digit, ":" or ".". */
const UP_TO_UNEXPECTED_CHARACTER = /\[[\da-f:.]*(?=[^\]\da-f:.])/iy;

/** Suggests escaping the first character of `rest`, a delimiter that has ended a password early. */
function passwordSuggestion(rest: string): string {
  return `in a password, write "${rest[0]}" as ${escapeByte(rest.charCodeAt(0))}`;
}

/**
 * Returns the error for a component whose `text` is valid only up to the index `end`. `start` is
 * the offset of the component in the input, and `tail` is the text after the authority.
 */
function componentError(
  component: Component,
  text: string,
  start: number,
  end: number,
  tail: string,
  options?: ParseOptions,
): URISyntaxError {
  const isLiteral = component === "host" && isBracketed(text);
  // The scanner rejects an IP literal as a whole, so look for the character that is most likely
  // wrong.
  const at = isLiteral && end === 0 ? skipPattern(text, 0, UP_TO_UNEXPECTED_CHARACTER) : end;
  const [character = ""] = text.slice(at);
  let problem = `${describeCharacter(text, at)} is not allowed in the ${component}`;
  let code: ErrorCode;
  let suggestion: string;
  let advice: Advice | undefined;
  if (character.length === 1 && hasSurrogate(character)) {
    code = "lone-surrogate";
    suggestion = "remove the lone surrogate";
  } else if (component === "scheme") {
    code = "invalid-scheme";
    suggestion = 'write a letter, then letters, digits, "+", "-" or "."';
  } else if (component === "port") {
    code = "invalid-port";
    suggestion = "write digits, and IPv6 in brackets";
    // In `//user:pa/ss@host`, the "port" is the start of a password, so the message must not show
    // it.
    if (tail.includes("@")) {
      problem = "the port is not a number";
      suggestion = passwordSuggestion(tail);
    }
  } else if (isLiteral) {
    code = "invalid-host";
    suggestion = "write it like [fe80::1]";
    if (at === 0) problem = '"[" does not start a complete IP literal';
    if (character === "%") {
      const option = options?.zoneId ? "" : ", with zoneId";
      suggestion =
        options === NEVER_ZONE ? "remove the zone" : `write it like [fe80::1%25eth0]${option}`;
    }
  } else {
    code = character === "%" ? "invalid-escape" : "invalid-character";
    suggestion = `write it as ${encode(character, NOTHING)}`;
    advice = character.charCodeAt(0) < FIRST_NON_ASCII ? "escape-ascii" : "escape-non-ascii";
  }
  return syntaxError(code, component, start + at, problem, suggestion, advice);
}

/** Returns the first error of each invalid component. `inputOffset` is added to their offsets. */
export function findSyntaxErrors(
  parts: Components,
  repertoire: Repertoire,
  options?: ParseOptions,
  inputOffset = 0,
): URISyntaxError[] {
  return spansOf(parts, inputOffset).flatMap(({ component, text, start }) => {
    // Splitting puts a leading colon, as in `:a`, into the path, but RFC 3986 §4.2 forbids it
    // there.
    const isBareColon = start === inputOffset && text[0] === ":";
    const end = isBareColon ? 0 : skipComponent(text, component, repertoire, options);
    if (end === text.length) return [];
    const tail = `${parts.path}${parts.query === null ? "" : `?${parts.query}`}#${parts.fragment}`;
    return componentError(component, text, start, end, tail, options);
  });
}

/** Returns `parts` if they are valid, and otherwise throws their first error. */
export function checkComponents(
  parts: Components,
  repertoire: Repertoire,
  options?: ParseOptions,
  inputOffset?: number,
): Components {
  const [error] = findSyntaxErrors(parts, repertoire, options, inputOffset);
  if (error) throw error;
  return parts;
}

/** Returns `text` if it is valid as `component`, and otherwise throws. It accepts an IPv6 zone. */
export function checkComponent(component: Component, text: string, repertoire: Repertoire): string {
  const end = skipComponent(text, component, repertoire, WITH_ZONE);
  if (end < text.length || (component === "scheme" && text === ""))
    throw componentError(component, text, 0, end, "", WITH_ZONE);
  return text;
}

/** Throws if the reference has a lone surrogate. The error names the component that contains it. */
export function checkSurrogates(reference: string, inputOffset: number): void {
  if (!hasSurrogate(reference)) return;
  for (const { component, text, start } of spansOf(split(reference), inputOffset)) {
    encode(text, ANY, component, start);
  }
}

/** Returns the error for the control character at the index `at` of a component. */
export function controlCharacterError(
  { component, text, start }: Span,
  at: number,
): URISyntaxError {
  return componentError(component, text, start, at, "");
}
