import { domainToASCII } from "node:url";
import { getDomain } from "tldts";
import { registrableDomain } from "urikit/domain";
import { toASCII } from "urikit/idna";
import { flat, use } from "../inputs.js";

const WITH_PRIVATE = { allowPrivateDomains: true };

export function hostJobs({ urls }) {
  const hosts = urls.map((url) => flat(new URL(url).hostname));
  return [
    {
      name: "`registrableDomain`",
      inputs: hosts,
      floor: 0.7,
      urikit: (host) => registrableDomain(host)?.length ?? 0,
      peers: { tldts: (host) => getDomain(host, WITH_PRIVATE)?.length ?? 0 },
    },
    {
      name: "`toASCII` of an ASCII name",
      inputs: hosts,
      floor: 1.5,
      urikit: (host) => use(toASCII(host)),
      peers: { domainToASCII: (host) => use(domainToASCII(host)) },
    },
  ];
}
