/** What `requireWebURL` asks of a host and port: that an HTTP client can use them (RFC 9110 §4.2). */

import { type Components, portNumberOf } from "../syntax/components.js";
import { hostKindOf } from "../syntax/ip.js";
import { MAX_PORT } from "../syntax/limits.js";
import { tryURL } from "../syntax/platform.js";
import { UnpermittedComponentError } from "./errors.js";
import { canonicalHost, PLAIN_NAME } from "./readings.js";

/** The most characters that the DNS has room for in a name, and in a label. */
const LONGEST_NAME = 253;
const LONGEST_LABEL = 63;

/** Why a host is of no use, else `null`. `canonical` has a Unicode name in its `xn--` form. */
function whyUnusable(host: string, canonical: string): string | null {
  const kind = hostKindOf(host);
  if (kind === "ipv4") return null;
  if (kind === "name") {
    const name = canonical.replace(/\.$/, "");
    if (host.includes("%")) return "has an escape; give the name in its xn-- form, or as an IRI";
    if (/[^\w.-]/.test(name)) return 'may hold only letters, digits, "-", "_" and "."';
    if (name.length > LONGEST_NAME) return `is longer than ${LONGEST_NAME} characters`;
    const labels = name.split(".");
    if (labels.includes("")) return "has an empty label";
    if (labels.some((label) => label.length > LONGEST_LABEL))
      return `has a label longer than ${LONGEST_LABEL} characters`;
    if (/(?:^|\.)(?:\d+|0x[\da-f]*)$/.test(name)) return "ends in a number but is no IPv4 address";
  }
  if (tryURL(`http://${canonical}`)) return null;
  return kind === "name" ? "has bad Punycode" : "has a zone or a future version, which URL refuses";
}

/** An error for the host and one for the port, where they are of no use. */
export function judgeWebAuthority({ host, port }: Components): UnpermittedComponentError[] {
  const errors: UnpermittedComponentError[] = [];
  // A plain name too short for any label to be too long needs no closer look.
  const isSure = !host || (host.length <= LONGEST_LABEL && PLAIN_NAME.test(host));
  const why = isSure ? null : whyUnusable(host, canonicalHost(host));
  if (why) errors.push(new UnpermittedComponentError("host", `the host ${why}`));
  if ((portNumberOf(port) ?? 0) > MAX_PORT) {
    errors.push(new UnpermittedComponentError("port", `the port is above ${MAX_PORT}`));
  }
  return errors;
}
