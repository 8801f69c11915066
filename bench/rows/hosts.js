import { domainToASCII } from "node:url";
import { getDomain } from "tldts";
import { registrableDomain } from "urikit/domain";
import { toASCII } from "urikit/idna";
import { flat, use } from "../inputs.js";

const WITH_PRIVATE = { allowPrivateDomains: true };

export function hostRows({ urls }) {
  const hosts = urls.map((url) => flat(new URL(url).hostname));
  return [
    {
      name: "`registrableDomain`",
      wraps: true,
      inputs: hosts,
      urikit: (host) => registrableDomain(host)?.length ?? 0,
      peers: { tldts: (host) => getDomain(host, WITH_PRIVATE)?.length ?? 0 },
    },
    {
      name: "`toASCII` of an ASCII name",
      inputs: hosts,
      urikit: (host) => use(toASCII(host)),
      peers: { domainToASCII: (host) => use(domainToASCII(host)) },
    },
  ];
}
