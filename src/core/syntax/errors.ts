import type { Component } from "./components.js";
import { unicodePattern } from "./unicode-pattern.js";

/**
 * Identifies what went wrong. A message may be reworded in any release, but its code does not
 * change.
 */
export type ErrorCode =
  | "invalid-scheme"
  | "invalid-host"
  | "invalid-port"
  | "invalid-character"
  | "invalid-escape"
  | "lone-surrogate"
  | "too-long"
  | "missing-host"
  | "dot-segment"
  | "invalid-argument"
  | "relative-base"
  | "invalid-rule"
  | "invalid-components"
  | "missing-component"
  | "unpermitted-component"
  | "password-forbidden"
  | "invalid-idna"
  | "invalid-template"
  | "no-match"
  | "invalid-credentials"
  | "invalid-path"
  | "missing-key"
  | "missing-value"
  | "ambiguous"
  | "wrong-scheme"
  | "invalid-data"
  | "invalid-address"
  | "invalid-urn"
  | "invalid-key"
  | "missing-variable";

/**
 * The base class of every error for an invalid value. An argument of the wrong type is a
 * `TypeError`.
 */
export class URIKitError extends URIError {
  /** The kind of error. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
// The names are string literals because a minifier may rename the classes.
URIKitError.prototype.name = "URIKitError";

/**
 * Thrown for text that breaks the grammar. The message names the character and how to correct it.
 */
export class URISyntaxError extends URIKitError {
  /**
   * The component that has the error, or `null` if the text is not a reference (a template, for
   * example).
   */
  readonly component: Component | null;
  /** The position of the error in the original input, in UTF-16 code units from 0. */
  readonly offset: number;

  constructor(code: ErrorCode, message: string, component: Component | null, offset: number) {
    super(code, message);
    this.component = component;
    this.offset = offset;
  }
}
URISyntaxError.prototype.name = "URISyntaxError";

/** Thrown when the base of a resolution has no scheme (RFC 3986 §5.2.1). */
export class ResolutionError extends URIKitError {}
ResolutionError.prototype.name = "ResolutionError";

/** The parts of a syntax error's message, for code that has to phrase it differently. */
export interface MessageParts {
  /** What is wrong, without the offset. */
  readonly problem: string;
  /** How to correct the input or the call. */
  readonly suggestion: string;
  readonly advice: Advice | undefined;
}

/**
 * Identifies a suggestion that only makes sense in some contexts, so that the command or the
 * validator can replace it with one of its own.
 *
 * - `"lenient"`: use the option `lenient`.
 * - `"origin"`: use `allowOrigins`.
 * - `"ascii-host"`: write an international host name in another form.
 * - `"escape-ascii"` and `"escape-non-ascii"`: percent-encode a character.
 */
export type Advice = "lenient" | "origin" | "ascii-host" | "escape-ascii" | "escape-non-ascii";

const messageParts = new WeakMap<Error, MessageParts>();

/** Creates a syntax error whose message has the form "problem (offset N); suggestion". */
export function syntaxError(
  code: ErrorCode,
  component: Component | null,
  offset: number,
  problem: string,
  suggestion: string,
  advice?: Advice,
): URISyntaxError {
  const message = `${problem} (offset ${offset}); ${suggestion}`;
  const error = new URISyntaxError(code, message, component, offset);
  messageParts.set(error, { problem, suggestion, advice });
  return error;
}

/** Records the parts of the message of an error that does not come from {@link syntaxError}. */
export function setMessageParts(error: Error, parts: MessageParts): void {
  messageParts.set(error, parts);
}

/** Returns the parts of an error's message, or `undefined` if none were recorded. */
export function messagePartsOf(error: Error): MessageParts | undefined {
  return messageParts.get(error);
}

/** Returns a copy of a syntax error whose suggestion is replaced by the result of `change`. */
export function withSuggestion(
  error: URISyntaxError,
  change: (parts: MessageParts) => string,
  advice?: Advice,
): URISyntaxError {
  const parts = messagePartsOf(error);
  if (parts === undefined) return error;
  return syntaxError(
    error.code,
    error.component,
    error.offset,
    parts.problem,
    change(parts),
    advice,
  );
}

/** Matches a character that is invisible, or that changes how its neighbours are displayed. */
const unprintable = /* @__PURE__ */ unicodePattern("[\\p{C}\\p{Z}\\p{M}]");

/**
 * Matches a short name without ":" or "@". It cannot contain credentials, so a message may show it.
 */
const HARMLESS = /^[\w .[\]-]{1,60}$/;

/** Returns a phrase such as `the key "a"`, or just `a key` if the name is not safe to show. */
export function describeNamed(thing: string, name: string, article = "a"): string {
  return HARMLESS.test(name) ? `the ${thing} "${name}"` : `${article} ${thing}`;
}

/** Describes the character at `at` for a message, as in `a space`, `"%"` or `U+200B`. */
export function describeCharacter(text: string, at: number): string {
  const [character = ""] = text.slice(at);
  if (character === " ") return "a space";
  if (!unprintable().test(character)) return `"${character}"`;
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
