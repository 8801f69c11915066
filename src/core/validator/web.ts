/**
 * The rule `requireWebURL`: an HTTP client must be able to use the host and port (RFC 9110 §4.2).
 */

import { type Components, MAX_PORT, portNumberOf } from "../syntax/components.js";
import {
  messagePartsOf,
  setMessageParts,
  type URISyntaxError,
  withSuggestion,
} from "../syntax/errors.js";
import { hostKindOf } from "../syntax/ip.js";
import { tryURL } from "../syntax/platform.js";
import { UnpermittedComponentError } from "./errors.js";
import { canonicalHost, type Interpretation } from "./interpretations.js";

/** The maximum lengths of a DNS name and of one label. */
const LONGEST_NAME = 253;
const LONGEST_LABEL = 63;

const FINAL_DOT = /\.$/;
const NOT_IN_NAME = /[^\w.-]/;
const ENDS_IN_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)$/;
const HTTP = /^https?$/i;

const FOR_NON_ASCII = "give the name in its xn-- form, or as an IRI";
const HAS_ESCAPE = "has an escape";

/** Replaces the suggestion to percent-encode a character of the host, since a web host may have no escapes. */
export function withWebSuggestion(error: URISyntaxError): URISyntaxError {
  if (error.component !== "host") return error;
  const advice = messagePartsOf(error)?.advice;
  if (advice === "escape-non-ascii")
    return withSuggestion(error, () => FOR_NON_ASCII, "ascii-host");
  return advice === "escape-ascii" ? withSuggestion(error, () => "remove it") : error;
}

/** Returns the reason why an HTTP client cannot use a host, or `null` if it can. */
function whyUnusable(host: string): string | null {
  const kind = hostKindOf(host);
  if (kind === "ipv4") return null;
  const canonical = canonicalHost(host); // A Unicode name becomes its `xn--` form.
  if (kind === "name") {
    const name = canonical.replace(FINAL_DOT, "");
    if (host.includes("%")) return HAS_ESCAPE;
    if (NOT_IN_NAME.test(name)) return 'may contain only letters, digits, "-", "_" and "."';
    if (name.length > LONGEST_NAME) return `is longer than ${LONGEST_NAME} characters`;
    const labels = name.split(".");
    if (labels.includes("")) return "has an empty label";
    if (labels.some((label) => label.length > LONGEST_LABEL))
      return `has a label longer than ${LONGEST_LABEL} characters`;
    if (ENDS_IN_NUMBER.test(name)) return "ends in a number but is not an IPv4 address";
  }
  if (tryURL(`http://${canonical}`)) return null;
  return kind === "name"
    ? "has invalid Punycode"
    : "has an IPv6 zone or is an IPvFuture address, which URL rejects";
}

function unusableHost(why: string): UnpermittedComponentError {
  const problem = `the host ${why}`;
  if (why !== HAS_ESCAPE) return new UnpermittedComponentError("host", problem);
  const error = new UnpermittedComponentError("host", `${problem}; ${FOR_NON_ASCII}`);
  setMessageParts(error, { problem, suggestion: FOR_NON_ASCII, advice: "ascii-host" });
  return error;
}

/** Returns the errors for an unusable host or port. `plain` is the result of `interpretPlain`. */
export function findWebAuthorityErrors(
  { host, port, path }: Components,
  plain: Interpretation | null,
): UnpermittedComponentError[] {
  const errors: UnpermittedComponentError[] = [];
  // A plain host can fail only by its length, so a short one needs no further checks.
  const isKnownUsable = !host || (plain !== null && host.length <= LONGEST_LABEL);
  let why = isKnownUsable ? null : whyUnusable(host);
  if (host && path.startsWith("//") && HTTP.test(host))
    why = "is a repeated scheme; remove one of the two";
  if (why) errors.push(unusableHost(why));
  if ((portNumberOf(port) ?? 0) > MAX_PORT) {
    errors.push(new UnpermittedComponentError("port", `the port is above ${MAX_PORT}`));
  }
  return errors;
}
