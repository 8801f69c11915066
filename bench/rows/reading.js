import * as hyperjump from "@hyperjump/uri";
import { fullFormats } from "ajv-formats/dist/formats.js";
import fastURI from "fast-uri";
import { isValidURI, parseIRI, parseURI, Validator } from "urikit";
import { sizes } from "../inputs.js";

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

const parsing = (what, inputs, peers = PARSERS) => ({
  name: `parse ${what}`,
  inputs,
  urikit: parse,
  peers,
});

const validating = (what, inputs) => ({
  name: `validate ${what}`,
  inputs,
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

export function readingRows({ iris, links, forms }) {
  const { URL: _, ...ofReferences } = PARSERS;
  const hrefs = links.map(([, href]) => href);
  return [
    parsing("with userinfo", forms.userinfo),
    parsing("a page's links", hrefs, ofReferences),
    parsing("`urn:` and `mailto:`", forms.rootless),
    {
      name: "`parseIRI` of an IRI",
      inputs: iris,
      urikit: (iri) => parseIRI(iri).path.length,
      peers: { "@hyperjump/uri": (iri) => hyperjump.parseIri(iri).path.length },
    },
    validating("with userinfo", forms.userinfo),
    validating("with an error near the end", forms.invalidEnd),
    {
      name: "`Validator.check` of a good URL",
      inputs: forms.onOneSite,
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
