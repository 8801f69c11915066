/** Says what is wrong with text that the scanner refuses. Nothing here is on a hot path. */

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

/** The likeliest fault of an IP literal is where its digits and colons end. */
const UP_TO_UNEXPECTED_CHARACTER = /\[[\da-f:.]*(?=[^\]\da-f:.])/iy;

/** What to do about a password that the first character of `rest` has cut short. */
function passwordSuggestion(rest: string): string {
  return `in a password, write "${rest[0]}" as ${escapeByte(rest.charCodeAt(0))}`;
}

/** The error for a component, at offset `start`, that stops being valid at `end`. `tail` follows the authority. */
function componentError(
  component: Component,
  text: string,
  start: number,
  end: number,
  tail: string,
  options?: ParseOptions,
): URISyntaxError {
  const isLiteral = component === "host" && isBracketed(text);
  // An IP literal is refused as a whole.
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
    // In `//user:pa/ss@host` the "port" is the start of a password, so it is not quoted.
    if (tail.includes("@")) {
      problem = "the port is not a number";
      suggestion = passwordSuggestion(tail);
    }
  } else if (isLiteral) {
    code = "invalid-host";
    suggestion = "write it like [fe80::1]";
    if (at === 0) problem = '"[" starts no whole IP literal';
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

/** The first fault of each component that has one, in a reference that starts at `inputOffset`. */
export function findSyntaxErrors(
  parts: Components,
  repertoire: Repertoire,
  options?: ParseOptions,
  inputOffset = 0,
): URISyntaxError[] {
  return spansOf(parts, inputOffset).flatMap(({ component, text, start }) => {
    // Appendix B takes a colon at the very start for part of the path, which §4.2 forbids.
    const isBareColon = start === inputOffset && text[0] === ":";
    const end = isBareColon ? 0 : skipComponent(text, component, repertoire, options);
    if (end === text.length) return [];
    const tail = `${parts.path}${parts.query === null ? "" : `?${parts.query}`}#${parts.fragment}`;
    return componentError(component, text, start, end, tail, options);
  });
}

/** Returns `parts` if they are valid. Throws their first fault otherwise. */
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

/** Returns `text` if it is valid as `component`. A zone is accepted. */
export function checkComponent(component: Component, text: string, repertoire: Repertoire): string {
  const end = skipComponent(text, component, repertoire, WITH_ZONE);
  if (end < text.length || (component === "scheme" && text === ""))
    throw componentError(component, text, 0, end, "", WITH_ZONE);
  return text;
}

/** Throws for the first lone surrogate of a reference that starts at `inputOffset`, naming its component. */
export function checkSurrogates(reference: string, inputOffset: number): void {
  if (!hasSurrogate(reference)) return;
  for (const { component, text, start } of spansOf(split(reference), inputOffset)) {
    encode(text, ANY, component, start);
  }
}

/** The error for the control character at `at` of a component. */
export function controlCharacterError(
  { component, text, start }: Span,
  at: number,
): URISyntaxError {
  return componentError(component, text, start, at, "");
}
