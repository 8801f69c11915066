/** The rule `allowOrigins`: the scheme, host and port must match one entry together. */

import { readComponent, readPortInRange } from "../operations/edit.js";
import { defaultPortOf, isWebScheme } from "../operations/schemes.js";
import { checkString } from "../syntax/arguments.js";
import { ASCII } from "../syntax/characters.js";
import { split } from "../syntax/components.js";
import { URIKitError } from "../syntax/errors.js";
import { isSubdomain, readHostEntry } from "./host-list.js";
import type { Interpretation } from "./interpretations.js";

/** One allowed origin, normalised in the same way as an {@link Interpretation}. */
export interface Origin {
  readonly scheme: string;
  /** A canonical host, or `.example.com` for `*.example.com`. */
  readonly host: string;
  /** The scheme's default port if the entry has none, or `null` if the scheme has no default. */
  readonly port: string | null;
}

/** The part of an origin that no entry allows, and the interpretation of the text that has it. */
export interface Mismatch {
  readonly component: "scheme" | "host" | "port";
  readonly interpretation: Interpretation;
}

function notAnOrigin(problem: string): URIKitError {
  const examples = '"https://example.com", "https://*.example.com" or "http://localhost:3000"';
  return new URIKitError("invalid-rule", `an origin ${problem}; write one like ${examples}`);
}

/** Parses an entry of the list. It may end in "/". */
export function readOriginEntry(entry: string): Origin {
  const { scheme, userinfo, host, port, path, query, fragment } = split(
    checkString(entry, "an origin"),
  );
  if (scheme === null || !host) throw notAnOrigin("needs a scheme and a host");
  if (userinfo !== null) throw notAnOrigin("cannot have userinfo");
  if (path !== "" && path !== "/") throw notAnOrigin("cannot have a path");
  if (query !== null) throw notAnOrigin("cannot have a query");
  if (fragment !== null) throw notAnOrigin("cannot have a fragment");
  const name = readComponent("scheme", scheme, ASCII).toLowerCase();
  return {
    scheme: name,
    host: readHostEntry(host),
    port: port ? readPortInRange(port) : defaultPortOf(name),
  };
}

function keyOf({ scheme, host, port }: Origin): string {
  return `${scheme}://${host}:${port}`;
}

/** Adds entries to the list. It stays sorted and without duplicates, so that equal lists are deep-equal. */
export function addOrigins(list: Origin[], entries: readonly Origin[]): void {
  const byKey = new Map([...list, ...entries].map((origin) => [keyOf(origin), origin]));
  list.length = 0;
  for (const [, origin] of [...byKey].sort(([a], [b]) => (a < b ? -1 : 1))) list.push(origin);
}

function mismatchOf(origins: readonly Origin[], interpretation: Interpretation): Mismatch | null {
  let component: Mismatch["component"] = "host";
  for (const { scheme, host, port } of origins) {
    if (host.startsWith(".") ? !isSubdomain(interpretation, host) : host !== interpretation.host)
      continue;
    if (scheme === interpretation.scheme && port === interpretation.port) return null;
    if (component !== "port") component = scheme === interpretation.scheme ? "port" : "scheme";
  }
  return { component, interpretation };
}

/**
 * Returns `null` if the origin of a reference is allowed, and otherwise the reason why it is not.
 * The first interpretation is the RFC's. For a web scheme, `URL` must also accept the text and find
 * an allowed origin in it.
 */
export function findOriginMismatch(
  origins: readonly Origin[],
  [byRFC, ...others]: readonly [Interpretation, ...Interpretation[]],
): Mismatch | null {
  const mismatch = mismatchOf(origins, byRFC);
  if (mismatch !== null || byRFC.isPlain || !isWebScheme(byRFC.scheme)) return mismatch;
  // An interpretation without a scheme comes from resolving the text against a page. That is
  // irrelevant here, because an origin is always absolute.
  const byBrowser = others.filter(({ scheme }) => scheme !== null);
  if (byBrowser.length === 0) return { component: "host", interpretation: byRFC };
  return (
    byBrowser.map((interpretation) => mismatchOf(origins, interpretation)).find(Boolean) ?? null
  );
}
