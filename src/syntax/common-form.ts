/**
 * The fast path of checking and splitting. Nearly every real URL is short and has the form
 * `scheme://name:port/path?query#fragment`, which one pattern reads faster than a loop can.
 * Text of this form is valid. About other text it says nothing: that goes to the scanner.
 */
import {
  ALLOWED,
  ASCII,
  type CharacterSet,
  classPattern,
  IRI_READ,
  type Repertoire,
} from "./characters.js";
import type { Components } from "./components.js";
import { FAST_PATH_LENGTH } from "./limits.js";
import { SCHEME_PATTERN } from "./scanner.js";

/** A pattern for any number of characters of `set` and of escapes whose digits `byte` matches. */
export function runPattern(set: CharacterSet, byte = "[\\dA-Fa-f]{2}"): string {
  const characters = `${classPattern(set)}*`;
  return `${characters}(?:%${byte}${characters})*`;
}

/** A pattern for the start of the text up to the path. */
export function originPattern(repertoire: Repertoire): string {
  return `^(${SCHEME_PATTERN})://(${classPattern(ALLOWED.host & repertoire)}*)(?::(\\d*))?`;
}

/** A pattern for the rest of the text after the path. */
export function tailPattern(repertoire: Repertoire, byte?: string): string {
  const query = runPattern(ALLOWED.query & repertoire, byte);
  return `(?:\\?(${query}))?(?:#(${runPattern(ALLOWED.fragment & repertoire, byte)}))?$`;
}

function commonForm(repertoire: Repertoire): RegExp {
  const path = `(/${runPattern(ALLOWED.path & repertoire)})?`;
  return new RegExp(originPattern(repertoire) + path + tailPattern(repertoire));
}

const COMMON_URI = commonForm(ASCII);
const COMMON_IRI = commonForm(IRI_READ);

/** The pattern to try on `text`, if it is short enough for one. */
function patternFor(text: string, repertoire: Repertoire): RegExp | null {
  if (text.length > FAST_PATH_LENGTH) return null;
  return repertoire === IRI_READ ? COMMON_IRI : COMMON_URI;
}

export function hasCommonForm(text: string, repertoire: Repertoire): boolean {
  return patternFor(text, repertoire)?.test(text) ?? false;
}

/** What `split` would give, or `null` for text of another form. */
export function splitCommonForm(text: string, repertoire: Repertoire): Components | null {
  const match = patternFor(text, repertoire)?.exec(text) ?? null;
  return (
    match && {
      scheme: match[1] ?? null,
      userinfo: null,
      host: match[2] ?? null,
      port: match[3] ?? null,
      path: match[4] ?? "",
      query: match[5] ?? null,
      fragment: match[6] ?? null,
    }
  );
}
