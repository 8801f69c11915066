import { checkOptions } from "../core/syntax/input.js";
import { lookUp } from "./lookup.js";

/** Options of {@link registrableDomain} and {@link publicSuffix}. */
export interface DomainOptions {
  /** Leaves out private suffixes such as `github.io`, which count by default, as in browsers. */
  readonly icannOnly?: boolean | undefined;
}

/**
 * The public suffix of a host and the label before it, in lower case and without a final dot.
 * It is `null` for a suffix by itself, an IP address, a malformed name or no host.
 *
 * @example
 * registrableDomain("shop.example.co.uk"); // "example.co.uk"
 */
export function registrableDomain(host: string | null, options?: DomainOptions): string | null {
  return host === null ? null : lookUp(host, "domain", checkOptions(options)?.icannOnly);
}

/**
 * The part of a host under which anyone can register a name, by the Public Suffix List. An
 * unlisted last label counts as one. It is `null` for an IP address, a malformed name or no host.
 *
 * @example
 * publicSuffix("shop.example.co.uk"); // "co.uk"
 */
export function publicSuffix(host: string | null, options?: DomainOptions): string | null {
  return host === null ? null : lookUp(host, "suffix", checkOptions(options)?.icannOnly);
}
