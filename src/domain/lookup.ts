import { getDomain, getPublicSuffix, parse } from "tldts";
import { checkString } from "../core/syntax/arguments.js";
import { ALLOWED, ESCAPE, NON_ASCII, skip, UNRESERVED } from "../core/syntax/characters.js";
import { decode } from "../core/syntax/percent-coding.js";
import { replaceEach } from "../core/syntax/text-writer.js";

/** A name that is spelt as the list spells them. */
const PLAIN_NAME = /^(?:[a-z\d_-]+\.){0,127}[a-z\d_-]+$/;

/** The other dots that IDNA separates labels with. */
const OTHER_DOTS = /[\u3002\uff0e\uff61]/g;
const FINAL_DOT = /\.$/;
const EMPTY_LABEL = /^\.|\.\.|\.$|^$/;

const WITH_PRIVATE = { allowPrivateDomains: true, extractHostname: false };
const ICANN_ONLY = { allowPrivateDomains: false, extractHostname: false };

/** A host as the list would spell it, or `null` if it has an empty label or a delimiter. */
function nameOf(host: string): string | null {
  if (PLAIN_NAME.test(checkString(host, "the host"))) return host;
  const lower = decode(host, UNRESERVED | NON_ASCII).toLowerCase();
  const name = replaceEach(lower, OTHER_DOTS, ".").replace(FINAL_DOT, "");
  const isName = skip(name, 0, ALLOWED.host & ~ESCAPE) === name.length;
  // tldts would accept a leading dot, and read a host out of a whole URL.
  return isName && !EMPTY_LABEL.test(name) ? name : null;
}

/** What the Public Suffix List says of a host. An address or a malformed name has no suffix. */
export function lookUp(
  host: string,
  part: "domain" | "suffix",
  icannOnly?: boolean,
): string | null {
  const name = nameOf(host);
  if (name === null) return null;
  const options = icannOnly ? ICANN_ONLY : WITH_PRIVATE;
  return part === "domain" ? getDomain(name, options) : getPublicSuffix(name, options);
}

/** The registrable domain, unless only the default rule applies, which takes any last label. */
export function listedDomainOf(host: string): string | null {
  const { domain, isIcann, isPrivate } = parse(nameOf(host) ?? "", WITH_PRIVATE);
  return isIcann || isPrivate ? domain : null;
}
