import * as hyperjump from "@hyperjump/uri";
import { fullFormats } from "ajv-formats/dist/formats.js";
import fastURI from "fast-uri";
import { isValidURI, parseIRI, parseURI, uriReference, Validator } from "urikit";

const sizes = (host, path, query) =>
  (host?.length ?? 0) + (path?.length ?? 0) + (query?.length ?? 0);

function parse(text) {
  const { host, path, query } = parseURI(text);
  return sizes(host, path, query);
}

const PARSERS = {
  URL(text) {
    const { host, pathname, search } = new URL(text);
    return sizes(host, pathname, search);
  },
  "@hyperjump/uri"(text) {
    const { host, path, query } = hyperjump.parseUriReference(text);
    return sizes(host, path, query);
  },
  "fast-uri"(text) {
    const { host, path, query } = fastURI.parse(text);
    return sizes(host, path, query);
  },
};

const parsing = (what, inputs, floor, peers = PARSERS) => ({
  name: `parse ${what}`,
  inputs,
  floor,
  urikit: parse,
  peers,
});

const validating = (what, inputs) => ({
  name: `validate ${what}`,
  inputs,
  floor: 1.3,
  urikit: (text) => Number(isValidURI(text)),
  peers: {
    "URL.canParse": (text) => Number(URL.canParse(text)),
    "ajv-formats": (text) => Number(fullFormats.uri(text)),
  },
});

const policy = new Validator()
  .allowSchemes("https")
  .allowHosts("*.example.com")
  .forbidUseOfPassword();

export function readingJobs({ urls, iris, links, forms }) {
  const { URL: _, ...ofReferences } = PARSERS;
  const hrefs = links.map(([, href]) => href);
  return [
    parsing("a plain URL", urls, 1.7),
    parsing("with userinfo", forms.userinfo, 1.3),
    parsing("a relative reference", hrefs, 1.3, ofReferences),
    parsing("`urn:` and `mailto:`", forms.rootless, 1.3),
    parsing("with an IPv6 host", forms.ipv6, 1),
    {
      name: "`parseIRI`",
      inputs: iris,
      floor: 1.5,
      urikit: (iri) => parseIRI(iri).path.length,
      peers: { "@hyperjump/uri": (iri) => hyperjump.parseIri(iri).path.length },
    },
    {
      name: "`uriReference` of a URL with a space",
      inputs: forms.space,
      urikit: (text) => uriReference(text).path.length,
      peers: { URL: (text) => new URL(text).pathname.length },
    },
    validating("a plain URL", urls),
    validating("with userinfo", forms.userinfo),
    validating("with a fault near the end", forms.fault),
    {
      name: "`Validator.check` of a good URL",
      inputs: forms.onOneSite,
      floor: 1.2,
      urikit: (text) => policy.check(text).length,
      peers: {
        URL(text) {
          const { protocol, hostname, password } = new URL(text);
          return Number(protocol === "https:" && hostname.endsWith(".example.com") && !password);
        },
      },
    },
  ];
}
