/** Turns the library's errors into a cause and a place in the line. */

import { spansOf, split } from "../core/syntax/components.js";
import {
  type Component,
  type ErrorCode,
  InvalidComponentsError,
  PasswordForbidden,
  UnpermittedComponentError,
  URIKitError,
  URISyntaxError,
} from "../index.js";
import type { Entry } from "./input/entry.js";

export interface Fault {
  /** The library's code, or `unreadable` for a line that never got as far as being a URI. */
  readonly code: ErrorCode | "unreadable";
  readonly component: Component | null;
  /** In UTF-16 units from the start of the entry's text. */
  readonly offset: number;
  readonly cause: string;
}

/** An error's message without its offset, which the command gives as a column. */
function causeOf(error: Error): string {
  return error.message.replace(/ \(offset \d+\)/, "");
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

/** A fault's column in its line, in characters from 1. */
export function columnOf(entry: Entry, fault: Fault): number {
  let column = entry.column;
  for (const _ of entry.text.slice(0, fault.offset)) column++;
  return column;
}

/** Runs `action` on an option's value, and names the option if the library refuses it. */
export function forOption<Result>(option: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof URIKitError ? new Error(`${option}: ${error.message}`) : error;
  }
}
