/** Says what is wrong with text that the scanner refuses. Nothing here is on a hot path. */

import { NOTHING, type Repertoire } from "./characters.js";
import { type Component, type Components, type Span, spansOf } from "./components.js";
import { describeCharacter, type ErrorCode, syntaxError, type URISyntaxError } from "./errors.js";
import { NEVER_ZONE, type ParseOptions, WITH_ZONE } from "./ip.js";
import { encode, escapeByte } from "./percent-coding.js";
import { skipPattern } from "./runs.js";
import { skipComponent } from "./scanner.js";

/** What to do about a password that the first character of `rest` has cut short. */
export function passwordRemedy(rest: string): string {
  return `in a password, write "${rest[0]}" as ${escapeByte(rest.charCodeAt(0))}`;
}

/** The error for a component that stops being valid at `end`. `tail` follows the authority. */
function describeFault(
  span: Span,
  end: number,
  tail: string,
  options?: ParseOptions,
): URISyntaxError {
  const { component, text, start } = span;
  const isLiteral = component === "host" && text[0] === "[";
  // An IP literal is refused as a whole. Its likeliest fault is where the digits and colons end.
  const at = isLiteral && end === 0 ? skipPattern(text, 0, /\[[\da-f:.]*(?=[^\]\da-f:.])/iy) : end;
  const [character = ""] = text.slice(at);
  const fail = (
    code: ErrorCode,
    remedy: string,
    problem = `${describeCharacter(text, at)} is not allowed in the ${component}`,
  ): URISyntaxError => syntaxError(code, component, start + at, problem, remedy);

  if (/\p{Cs}/u.test(character)) return fail("lone-surrogate", "remove the lone surrogate");
  if (component === "scheme") {
    return fail("invalid-scheme", 'write a letter, then letters, digits, "+", "-" or "."');
  }
  if (component === "port") {
    // In `//user:pa/ss@host` the "port" is the start of a password, so it is not quoted.
    if (!tail.includes("@")) return fail("invalid-port", "write digits, and IPv6 in brackets");
    return fail("invalid-port", passwordRemedy(tail), "the port is not a number");
  }
  if (isLiteral) {
    const problem = at === 0 ? '"[" starts no whole IP literal' : undefined;
    let remedy = `write it like [fe80::1${character === "%" ? "%25eth0" : ""}]`;
    if (character === "%" && !options?.zoneId) {
      remedy = options === NEVER_ZONE ? "remove the zone" : `${remedy}, with zoneId`;
    }
    return fail("invalid-host", remedy, problem);
  }
  const remedy = `write it as ${encode(character, NOTHING)}`;
  return fail(character === "%" ? "invalid-escape" : "invalid-character", remedy);
}

/** The first fault of each component that has one, in a reference that starts at `origin`. */
export function findFaults(
  parts: Components,
  repertoire: Repertoire,
  options?: ParseOptions,
  origin = 0,
): URISyntaxError[] {
  return spansOf(parts, origin).flatMap((span) => {
    const { component, text, start } = span;
    // Appendix B takes a colon at the very start for part of the path, which §4.2 forbids.
    const isBareColon = start === origin && text[0] === ":";
    const end = isBareColon ? 0 : skipComponent(text, component, repertoire, options);
    if (end === text.length) return [];
    const tail = `${parts.path}${parts.query === null ? "" : `?${parts.query}`}#${parts.fragment}`;
    return describeFault(span, end, tail, options);
  });
}

/** Returns `text` if it is valid as `component`. A zone is accepted. */
export function checkComponent(component: Component, text: string, repertoire: Repertoire): string {
  const end = skipComponent(text, component, repertoire, WITH_ZONE);
  if (end === text.length && (end > 0 || component !== "scheme")) return text;
  throw describeFault({ component, text, start: 0 }, end, "", WITH_ZONE);
}
