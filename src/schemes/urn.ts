/** The `urn:` scheme (RFC 8141). */

import { before, endAt } from "../core/syntax/boundaries.js";
import { ASCII, NOTHING } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import type { URIInput } from "../core/syntax/input.js";
import { normalizeEscapes } from "../core/syntax/percent-coding.js";
import { readValid } from "../core/syntax/repair.js";
import { afterScheme } from "./scheme.js";

/** The parts of a URN, still percent-encoded. An absent part is `null`. */
export interface URN {
  /** The namespace identifier. */
  readonly nid: string;
  /** The namespace-specific string. */
  readonly nss: string;
  /** The text after `?+`, which has parameters for a resolution service. */
  readonly rComponent: string | null;
  /** The text after `?=`, which has parameters for the named resource. */
  readonly qComponent: string | null;
  /** The text after `#`. */
  readonly fragment: string | null;
}

const NID = /^[a-z\d][a-z\d-]{0,30}[a-z\d]$/i;

const STARTS_WITH_PCHAR = /^[^/?]/;
const NONE_OR_COMPONENTS = /^(?:$|\?[+=])/;

function badURN(problem: string): URIKitError {
  return new URIKitError("invalid-urn", problem);
}

/** Returns a part if it is absent or starts with a `pchar`, as §2 requires. Otherwise throws. */
function checkStart<Text extends string | null>(text: Text, what: string): Text {
  if (text === null || STARTS_WITH_PCHAR.test(text)) return text;
  throw badURN(`the ${what} must not be empty, or start with "/" or "?"`);
}

/**
 * Parses a URN forgivingly. Outer white space is removed, and characters that are not allowed are
 * escaped.
 *
 * @throws URIKitError if the input has another scheme, or if a part violates RFC 8141 §2.
 * @example
 * parseURN("urn:isbn:0451450523?=page=2").qComponent; // "page=2"
 */
export function parseURN(input: URIInput): URN {
  const text = afterScheme(input, "urn");
  const nid = before(text, ":");
  if (!NID.test(nid)) {
    throw badURN("the namespace must be 2 to 32 letters, digits or inner hyphens, before a colon");
  }
  const { path, query, fragment } = readValid(`urn:${text}`, ASCII);
  const components = query === null ? "" : `?${query}`;
  if (!NONE_OR_COMPONENTS.test(components))
    throw badURN('a "?" must be followed by "+" or "="; write it as %3F');
  const qStart = endAt(components, "?=");
  return {
    nid,
    nss: checkStart(path.slice(nid.length + 1), "name"),
    rComponent: checkStart(qStart > 0 ? components.slice(2, qStart) : null, "r-component"),
    qComponent: checkStart(
      qStart < components.length ? components.slice(qStart + 2) : null,
      "q-component",
    ),
    fragment,
  };
}

/**
 * Returns the normal form of a URN. Two URNs have the same normal form exactly when they are
 * equivalent (RFC 8141 §3). The namespace is in lower case, escapes are in upper case and are not
 * decoded, and the r-component, q-component and fragment are removed.
 *
 * @throws URIKitError in the same cases as {@link parseURN}.
 * @example
 * normalizeURN("URN:EXAMPLE:a%2cb?=x#y"); // "urn:example:a%2Cb"
 */
export function normalizeURN(input: URIInput): string {
  const { nid, nss } = parseURN(input);
  return `urn:${nid.toLowerCase()}:${normalizeEscapes(nss, NOTHING)}`;
}
