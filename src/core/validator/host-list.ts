import { readComponent } from "../operations/edit.js";
import { checkString } from "../syntax/arguments.js";
import { ASCII } from "../syntax/characters.js";
import { syntaxError, URIKitError, URISyntaxError } from "../syntax/errors.js";
import { hostKindOf } from "../syntax/ip.js";
import { canonicalHost, type Interpretation } from "./interpretations.js";

const WILDCARD = /^\*\./;
const LIKE_URL = /[/?#@]/;
const WITH_PORT = /:\d+$/;
const NO_HOST = /^$|^\.|\*/;
const NOT_ORDINARY_LABELS = /^\.|\.\.|[^\w.-]/;

/** An allow-list of hosts. */
export interface HostList {
  /** The hosts that are allowed exactly, in canonical form. */
  readonly hosts: Set<string>;
  /** The wildcard entries without their `*`, such as `.example.com`. */
  readonly parents: string[];
}

/** Returns a suggestion for an entry that looks like a URL or has a port, and otherwise `null`. */
function adviceFor(entry: string): string | null {
  if (LIKE_URL.test(entry)) return "to allow a scheme, host and port together, use allowOrigins";
  return WITH_PORT.test(entry) ? "to allow a port, use allowPorts or allowOrigins" : null;
}

function readHost(name: string): string {
  try {
    return readComponent("host", name, ASCII);
  } catch (error) {
    const advice = adviceFor(name);
    if (!(error instanceof URISyntaxError) || advice === null) throw error;
    const problem = 'the list takes a host such as "example.com", not a URL';
    throw syntaxError(error.code, error.component, error.offset, problem, advice, "origin");
  }
}

/**
 * Parses an entry of a host list. Returns the canonical host, or `.example.com` for
 * `*.example.com`.
 */
export function readHostEntry(entry: string): string {
  const name = checkString(entry, "a host").replace(WILDCARD, "");
  const host = canonicalHost(readHost(name));
  if (NO_HOST.test(host) || (name !== entry && hostKindOf(host) !== "name")) {
    throw new URIKitError("invalid-rule", 'write a host like "example.com" or "*.example.com"');
  }
  return name === entry ? host : `.${host}`;
}

/**
 * Reports whether the host is a subdomain of `parent`, which starts with a dot. The labels in front must
 * be ordinary ones, so that no delimiter can hide among them.
 */
export function isSubdomain({ host, isPlain }: Interpretation, parent: string): boolean {
  if (host === null || host.length <= parent.length || !host.endsWith(parent)) return false;
  return isPlain || !NOT_ORDINARY_LABELS.test(host.slice(0, host.length - parent.length + 1));
}

/** Reports whether the list allows the host. An absent host is allowed. */
export function isListed(interpretation: Interpretation, { hosts, parents }: HostList): boolean {
  const { host } = interpretation;
  if (host === null || (hosts.size > 0 && hosts.has(host))) return true;
  return parents.some((parent) => isSubdomain(interpretation, parent));
}
