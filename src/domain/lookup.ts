import { parse } from "tldts";
import { ALLOWED, ESCAPE, NON_ASCII, skip, UNRESERVED } from "../syntax/characters.js";
import { checkString } from "../syntax/errors.js";
import { decode } from "../syntax/percent.js";

/** What the Public Suffix List says of a name. */
export interface Lookup {
  readonly suffix: string | null;
  readonly domain: string | null;
  /** `false` if only the list's default rule applies, which takes any last label for a suffix. */
  readonly isListed: boolean;
}

/** Looks a host up. An address, or a name with an empty label or a delimiter, has no suffix. */
export function lookUp(host: string, icannOnly: boolean): Lookup {
  const name = decode(checkString(host, "the host"), UNRESERVED | NON_ASCII)
    .toLowerCase()
    .split(/[。．｡]/) // The other dots that IDNA separates labels with.
    .join(".")
    .replace(/\.$/, "");
  const isName = skip(name, 0, ALLOWED.host & ~ESCAPE) === name.length;
  // tldts would accept a leading dot, and read a host out of a whole URL.
  if (!isName || /^\.|\.\.|\.$|^$/.test(name))
    return { suffix: null, domain: null, isListed: false };
  const found = parse(name, { allowPrivateDomains: !icannOnly, extractHostname: false });
  return {
    suffix: found.publicSuffix,
    domain: found.domain,
    isListed: found.isIcann === true || found.isPrivate === true,
  };
}
