/**
 * The origin belongs to the template. Only the values of `{+…}` can hold delimiters, so only they are
 * judged: the template's own text, other expressions included, must keep the place that it has.
 */

import { endOfScheme } from "../core/syntax/boundaries.js";
import { URIKitError } from "../core/syntax/errors.js";
import { skipPattern } from "../core/syntax/runs.js";
import { Splicer } from "../core/syntax/text-writer.js";
import { nameOf, type Stretch } from "./syntax.js";

/** What leads an authority. For `URL`, any number of slashes do, after a web scheme or on a web base. */
const UP_TO_AUTHORITY = /(?:https?|wss?|ftp):\/*|[^:/?#]+:\/\/|\/{2,}/iy;
const AUTHORITY = /[^/?#]*/y;
const ENDS_SCHEME = /[:/?#]/;
const ENDS_AUTHORITY = /[/?#]/;
/** No host ends in one of these, so a template that has one before a value leaves it the place. */
const OPENERS = ".-_:[";

/** Stands in a sketch for each character of a value. No URI holds it. */
const BLANK = " ";

interface Bounds {
  readonly start: number;
  readonly end: number;
}

function authorityOf(uri: string): Bounds | null {
  const start = skipPattern(uri, 0, UP_TO_AUTHORITY);
  return start > 0 ? { start, end: skipPattern(uri, start, AUTHORITY) } : null;
}

/** The template's own text, with the places of the values left blank. */
function sketchOf(uri: string, values: readonly Stretch[]): string {
  const output = new Splicer(uri);
  for (const { start, end } of values) output.replace(start, end, BLANK.repeat(end - start));
  return output.end();
}

function refuse({ variable }: Stretch, problem: string): never {
  throw new URIKitError("invalid-host", `${nameOf(variable)} ${problem}`);
}

/** No value may end the scheme or authority while the template's own text has more of it. */
function checkNotCutShort(uri: string, sketch: string, values: readonly Stretch[]): void {
  const authority = authorityOf(sketch);
  if (authority === null) return;
  const ownEnd = sketch.slice(0, authority.end).trimEnd().length;
  for (const value of values) {
    if (value.start >= ownEnd) return;
    const ends = value.start < authority.start ? ENDS_SCHEME : ENDS_AUTHORITY;
    if (ends.test(uri.slice(value.start, value.end)))
      refuse(value, "would end the authority before the template does");
  }
}

/** Once the URI has started with a path, no value may make a scheme or an authority of that. */
function checkNotBrought(uri: string, values: readonly Stretch[]): void {
  const afterScheme = endOfScheme(uri);
  const leadEnd = afterScheme + (uri.startsWith("//", afterScheme) ? "//".length : 0);
  for (const value of values) {
    if (value.start >= leadEnd) return;
    // A value that comes first, or right after the scheme, is where a head is expected.
    const hasPlace = value.start === 0 || value.start === afterScheme;
    if (!hasPlace && value.end >= afterScheme)
      refuse(value, "would make a scheme or host of a path");
  }
}

/** No value may go on with a host or port that stands whole before it, or make userinfo of one. */
function checkNotContinued(uri: string, sketch: string, values: readonly Stretch[]): void {
  const authority = authorityOf(uri);
  if (authority === null) return;
  const head = uri.slice(0, authority.end);
  const userinfoEnd = sketch.slice(0, authority.end).lastIndexOf("@");
  for (const value of values) {
    const { start, end } = value;
    if (start >= authority.end) return;
    if (start <= authority.start || start < userinfoEnd || uri[start - 1] === "@") continue;
    if (head.slice(start, end).includes("@"))
      refuse(value, "would make userinfo of the host before it");
    if (!OPENERS.includes(sketch.charAt(start - 1))) {
      refuse(value, 'would go on with the host before it; start it with "/"');
    }
  }
}

/**
 * Throws if one of the `values` of `{+…}` takes the origin from the template. What follows an `open`
 * variable is in no known place yet, unless the template's own text says which.
 */
export function checkOrigin(
  uri: string,
  values: readonly Stretch[],
  open?: ReadonlySet<string>,
): void {
  const sketch = sketchOf(uri, values);
  const firstOpen = values.findIndex(({ variable }) => open?.has(variable.name));
  const placed = firstOpen < 0 ? values : values.slice(0, firstOpen);
  checkNotCutShort(uri, sketch, values);
  checkNotBrought(uri, placed);
  checkNotContinued(uri, sketch, placed);
}
