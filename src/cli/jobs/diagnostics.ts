/** Converts the library's errors into messages for the command, with a line and column. */

import { spansOf, split } from "../../core/syntax/components.js";
import { type MessageParts, messagePartsOf } from "../../core/syntax/errors.js";
import {
  type Component,
  type ErrorCode,
  InvalidComponentsError,
  PasswordForbidden,
  UnpermittedComponentError,
  URIKitError,
  URISyntaxError,
} from "../../index.js";
import type { Entry } from "../readers/record.js";
import { LINE_ENDING } from "../text/lines.js";

/** One reason why an input is invalid, with its position and the message for the user. */
export interface Diagnostic {
  /** The library's code, or `unreadable` for a line that no value could be read from. */
  readonly code: ErrorCode | "unreadable";
  readonly component: Component | null;
  /** The position in the entry's text, in UTF-16 code units. */
  readonly offset: number;
  /** The message for the user. */
  readonly cause: string;
  /** The library's error, if there was one. */
  readonly error?: URIKitError;
}

/** Returns the library's suggestion, or the equivalent flag if it names an option or method. */
function suggestionOf({ code }: URIKitError, { advice, suggestion }: MessageParts): string {
  if (advice === "origin") return "to allow a scheme, host and port together, use --allow-origin";
  if (advice !== "lenient") return suggestion;
  return code === "invalid-escape"
    ? "leave it as it is with --lenient"
    : "accept it with --lenient";
}

/** Returns the command's wording of an error. `position` is inserted after the problem. */
function messageOf(error: URIKitError, position: string): string {
  const parts = messagePartsOf(error);
  if (parts === undefined) return error.message;
  return `${parts.problem}${position}; ${suggestionOf(error, parts)}`;
}

/** Returns an error's message without its offset, which the command prints as a column instead. */
export function causeOf(error: URIKitError): string {
  return messageOf(error, "");
}

export function unreadableDiagnostic(cause: string): Diagnostic {
  return { code: "unreadable", component: null, offset: 0, cause };
}

export function causesOf(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(({ cause }) => cause).join("; also, ");
}

function componentOf(error: URIKitError): Component | null {
  if (error instanceof URISyntaxError || error instanceof UnpermittedComponentError) {
    return error.component;
  }
  if (error instanceof PasswordForbidden) return "userinfo";
  return error.code === "invalid-idna" ? "host" : null;
}

export function diagnosticsOf(error: URIKitError, text: string): Diagnostic[] {
  if (error instanceof InvalidComponentsError) {
    return error.errors.flatMap((inner) => diagnosticsOf(inner, text));
  }
  const component = componentOf(error);
  const offset =
    error instanceof URISyntaxError
      ? error.offset
      : (spansOf(split(text)).find((span) => span.component === component)?.start ?? 0);
  return [{ code: error.code, component, offset, cause: causeOf(error), error }];
}

/** Returns the line and column of an offset in an entry's text. Columns count code points from 1. */
export function placeOf(entry: Entry, offset = 0): { line: number; column: number } {
  const lines = entry.prefix.split(LINE_ENDING);
  let column = 1;
  for (const _ of lines.at(-1) + entry.text.slice(0, Math.max(offset, 0))) column++;
  return { line: entry.line + lines.length - 1, column };
}

/** Runs `action` on an option's value, and adds the option's name to any library error. */
export function forOption<Result>(option: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof URIKitError)) throw error;
    const position = error instanceof URISyntaxError ? ` (offset ${error.offset})` : "";
    throw new Error(`${option}: ${messageOf(error, position)}`);
  }
}
