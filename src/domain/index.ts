import { checkOptions } from "../core/syntax/input.js";
import { lookUp } from "./lookup.js";

/** Options of {@link registrableDomain} and {@link publicSuffix}. */
export interface DomainOptions {
  /**
   * Ignores the list's private suffixes, such as `github.io`. The default is `false`, so they count
   * as they do in browsers.
   */
  readonly icannOnly?: boolean | undefined;
}

/**
 * Returns the public suffix of a host together with the label before it, in lower case and without
 * a final dot. Returns `null` if the host is itself a public suffix, is an IP address, ends in a
 * number, is malformed, or is `null`.
 *
 * @throws URIKitError if the host is longer than `MAX_LENGTH`.
 * @example
 * registrableDomain("shop.example.co.uk"); // "example.co.uk"
 */
export function registrableDomain(host: string | null, options?: DomainOptions): string | null {
  return host === null ? null : lookUp(host, "domain", checkOptions(options)?.icannOnly);
}

/**
 * Returns the part of a host under which anyone can register a name, according to the Public Suffix
 * List. A last label that is not on the list also counts as a suffix. Returns `null` if the host is
 * an IP address, ends in a number, is malformed, or is `null`.
 *
 * @throws URIKitError if the host is longer than `MAX_LENGTH`.
 * @example
 * publicSuffix("shop.example.co.uk"); // "co.uk"
 */
export function publicSuffix(host: string | null, options?: DomainOptions): string | null {
  return host === null ? null : lookUp(host, "suffix", checkOptions(options)?.icannOnly);
}
