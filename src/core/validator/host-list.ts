import { readComponent } from "../operations/edit.js";
import { checkString } from "../syntax/arguments.js";
import { ASCII } from "../syntax/characters.js";
import { URIKitError } from "../syntax/errors.js";
import { hostKindOf } from "../syntax/ip.js";
import { canonicalHost, type Reading } from "./readings.js";

const WILDCARD = /^\*\./;
const NO_HOST = /^$|^\.|\*/;
const NOT_ORDINARY_LABELS = /^\.|\.\.|[^\w.-]/;

/** An allow-list of hosts. */
export interface HostList {
  readonly hosts: Set<string>;
  /** `.example.com` for `*.example.com`. */
  readonly parents: string[];
}

/** An entry of a host allow-list as it is compared: a canonical host, or for a wildcard `.` and a name. */
export function readHostEntry(entry: string): string {
  const name = checkString(entry, "a host").replace(WILDCARD, "");
  const host = canonicalHost(readComponent("host", name, ASCII));
  if (NO_HOST.test(host) || (name !== entry && hostKindOf(host) !== "name")) {
    throw new URIKitError("invalid-rule", 'write a host like "example.com" or "*.example.com"');
  }
  return name === entry ? host : `.${host}`;
}

/** A wildcard stands for one or more ordinary labels, so nothing can hide a delimiter in it. */
export function isListed({ host, isPlain }: Reading, { hosts, parents }: HostList): boolean {
  if (host === null || (hosts.size > 0 && hosts.has(host))) return true;
  for (const parent of parents) {
    const start = host.length - parent.length;
    if (start <= 0 || host.slice(start) !== parent) continue;
    if (isPlain || !NOT_ORDINARY_LABELS.test(host.slice(0, start + 1))) return true;
  }
  return false;
}
