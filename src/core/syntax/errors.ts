import type { Component } from "./components.js";
import { unicodePattern } from "./unicode-pattern.js";

/** What went wrong, in a form that programs can rely on. Messages may be reworded; codes stay. */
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

/** The base of every error that urikit throws for a bad value. A wrong type is a `TypeError`. */
export class URIKitError extends URIError {
  /** The kind of fault. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
// Names are spelt out so that they survive minifying.
URIKitError.prototype.name = "URIKitError";

/** Text that breaks the grammar. The message names the character and what to write instead. */
export class URISyntaxError extends URIKitError {
  /** Where the fault is, or `null` in text that is no reference, such as a template. */
  readonly component: Component | null;
  /** The fault's position in the text as it was given, in UTF-16 code units from 0. */
  readonly offset: number;

  constructor(code: ErrorCode, message: string, component: Component | null, offset: number) {
    super(code, message);
    this.component = component;
    this.offset = offset;
  }
}
URISyntaxError.prototype.name = "URISyntaxError";

/** A base that nothing can be resolved against, because it has no scheme (RFC 3986 §5.2.1). */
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
 * Identifies a suggestion that does not work everywhere. `"lenient"` means that the option of that
 * name would accept the input, `"origin"` suggests `allowOrigins`, `"ascii-host"` suggests another form
 * of an international host name, and the other two suggest percent-encoding a character.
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

/** What shows as nothing, or changes what stands beside it. */
const unprintable = /* @__PURE__ */ unicodePattern("[\\p{C}\\p{Z}\\p{M}]");

/** A short name that can hold no password, and so is safe to put in a message. */
const HARMLESS = /^[\w .[\]-]{1,60}$/;

/** Names a thing, as in `the key "a"`, or leaves out a name that is not harmless. */
export function describeNamed(thing: string, name: string, article = "a"): string {
  return HARMLESS.test(name) ? `the ${thing} "${name}"` : `${article} ${thing}`;
}

/** Names the character at `at` so that it is safe to print. */
export function describeCharacter(text: string, at: number): string {
  const [character = ""] = text.slice(at);
  if (character === " ") return "a space";
  if (!unprintable().test(character)) return `"${character}"`;
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
