/** Looks hosts up in the Public Suffix List, which tldts provides. */

import { getDomain, getPublicSuffix, parse } from "tldts";
import { checkString } from "../core/syntax/arguments.js";
import { ALLOWED, ESCAPE, NON_ASCII, skip, UNRESERVED } from "../core/syntax/characters.js";
import { decode } from "../core/syntax/percent-coding.js";
import { replaceEach } from "../core/syntax/text-writer.js";

/** A lower-case ASCII name whose last label starts with a letter. It needs no other work. */
const PLAIN_NAME = /^(?:[a-z\d_-]+\.){0,127}[a-z][a-z\d_-]*$/;

/** The ideographic, full-width and half-width dots, which also separate labels in IDNA. */
const OTHER_DOTS = /[\u3002\uff0e\uff61]/g;
const FINAL_DOT = /\.$/;
const EMPTY_LABEL = /^\.|\.\.|\.$|^$/;

/** A decimal, octal or hexadecimal number, as the URL standard defines it for IPv4 addresses. */
const NUMBER = /^(?:\d+|0x[\da-f]*)$/i;
/** Unicode normalisation can take more than linear time. A DNS label has at most 63 characters. */
const MAX_NORMALIZED_LENGTH = 1024;

const WITH_PRIVATE = { allowPrivateDomains: true, extractHostname: false };
const ICANN_ONLY = { allowPrivateDomains: false, extractHostname: false };

/**
 * Reports whether the last label is a number. Browsers parse such a host as an IPv4 address, or
 * reject it, so it is never a domain name. They first map digits such as `１` to ASCII, as NFKC does.
 */
function endsInNumber(name: string): boolean {
  const label = name.slice(name.lastIndexOf(".") + 1);
  return NUMBER.test(label.length > MAX_NORMALIZED_LENGTH ? label : label.normalize("NFKC"));
}

/**
 * Returns the host in the list's form: decoded, in lower case and without a final dot. Returns
 * `null` if the host has an empty label, contains a delimiter or ends in a number.
 */
function toListForm(host: string): string | null {
  if (PLAIN_NAME.test(checkString(host, "the host"))) return host;
  const lower = decode(host, UNRESERVED | NON_ASCII).toLowerCase();
  const name = replaceEach(lower, OTHER_DOTS, ".").replace(FINAL_DOT, "");
  // Without these checks, tldts would accept a leading dot, a whole URL or `192.168.1.300`.
  const hasValidCharacters = skip(name, 0, ALLOWED.host & ~ESCAPE) === name.length;
  return hasValidCharacters && !EMPTY_LABEL.test(name) && !endsInNumber(name) ? name : null;
}

/** Returns a host's registrable domain or public suffix, or `null` for an address or invalid name. */
export function lookUp(
  host: string,
  part: "domain" | "suffix",
  icannOnly?: boolean,
): string | null {
  const name = toListForm(host);
  if (name === null) return null;
  const options = icannOnly ? ICANN_ONLY : WITH_PRIVATE;
  return part === "domain" ? getDomain(name, options) : getPublicSuffix(name, options);
}

/**
 * Returns the registrable domain if the host's suffix is on the list, or else `null`. Unlike
 * {@link lookUp}, it ignores the list's default rule, by which any last label is a suffix.
 */
export function listedDomainOf(host: string): string | null {
  const { domain, isIcann, isPrivate } = parse(toListForm(host) ?? "", WITH_PRIVATE);
  return isIcann || isPrivate ? domain : null;
}
