import { readComponent } from "../operations/edit.js";
import { ASCII } from "../syntax/characters.js";
import { checkString, URIKitError } from "../syntax/errors.js";
import { hostKindOf } from "../syntax/ip.js";
import { canonicalHost } from "./readings.js";

/** An entry of a host allow-list as it is compared: a canonical host, or `*.` and a name. */
export function readHostEntry(entry: string): string {
  const prefix = checkString(entry, "a host").startsWith("*.") ? "*." : "";
  const host = canonicalHost(readComponent("host", entry.slice(prefix.length), ASCII));
  if (/^$|^\.|\*/.test(host) || (prefix !== "" && hostKindOf(host) !== "name")) {
    throw new URIKitError("invalid-rule", 'write a host like "example.com" or "*.example.com"');
  }
  return prefix + host;
}

/** A wildcard stands for one or more ordinary labels, so nothing can hide a delimiter in it. */
export function isListed(host: string, entries: ReadonlySet<string>): boolean {
  if (!host.startsWith("*") && entries.has(host)) return true;
  for (const entry of entries) {
    if (!entry.startsWith("*.") || !host.endsWith(entry.slice(1))) continue;
    const labels = host.slice(0, host.length - entry.length + 2);
    if (!/^\.|\.\.|[^\w.-]/.test(labels)) return true;
  }
  return false;
}
