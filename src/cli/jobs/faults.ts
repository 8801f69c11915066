/** Turns the library's errors into a cause and a place in the line. */

import { spansOf, split } from "../../core/syntax/components.js";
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

export interface Fault {
  /** The library's code, or `unreadable` for a line that never got as far as being a URI. */
  readonly code: ErrorCode | "unreadable";
  readonly component: Component | null;
  /** In UTF-16 units from the start of the entry's text. */
  readonly offset: number;
  readonly cause: string;
}

/** The library's remedies that name its options, and what they are on the command line. */
const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [/decode it as bytes$/, "leave it as it is with --lenient"],
  [/the option lenient$/, "--lenient"],
  [/; give one, or use relativeBase$/, ""],
];

/** An error's message with a remedy that works here. */
function messageOf(error: Error): string {
  return REMEDIES.reduce((message, [old, remedy]) => message.replace(old, remedy), error.message);
}

/** An error's message without its offset, which the command gives as a column. */
export function causeOf(error: Error): string {
  return messageOf(error).replace(/ \(offset \d+\)/, "");
}

export function unreadableFault(cause: string): Fault {
  return { code: "unreadable", component: null, offset: 0, cause };
}

export function causesOf(faults: readonly Fault[]): string {
  return faults.map(({ cause }) => cause).join("; also, ");
}

function componentOf(error: URIKitError): Component | null {
  if (error instanceof URISyntaxError || error instanceof UnpermittedComponentError) {
    return error.component;
  }
  if (error instanceof PasswordForbidden) return "userinfo";
  return error.code === "invalid-idna" ? "host" : null;
}

export function faultsOf(error: URIKitError, text: string): Fault[] {
  if (error instanceof InvalidComponentsError) {
    return error.errors.flatMap((inner) => faultsOf(inner, text));
  }
  const component = componentOf(error);
  const offset =
    error instanceof URISyntaxError
      ? error.offset
      : (spansOf(split(text)).find((span) => span.component === component)?.start ?? 0);
  return [{ code: error.code, component, offset, cause: causeOf(error) }];
}

/** The line and column of an offset in an entry's text, in characters from 1. */
export function placeOf(entry: Entry, offset = 0): { line: number; column: number } {
  const lines = entry.prefix.split(LINE_ENDING);
  let column = 1;
  for (const _ of lines.at(-1) + entry.text.slice(0, Math.max(offset, 0))) column++;
  return { line: entry.line + lines.length - 1, column };
}

/** Runs `action` on an option's value, and names the option if the library refuses it. */
export function forOption<Result>(option: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof URIKitError ? new Error(`${option}: ${messageOf(error)}`) : error;
  }
}
