import * as hyperjump from "@hyperjump/uri";
import fastURI from "fast-uri";
import { resolve as relativeToAbsolute } from "relative-to-absolute-iri";
import { iriReference, relativize, resolve, URI, uriReference } from "urikit";
import { uriResolver } from "urikit/ajv";
import { AS_WRITTEN, hasAsWritten } from "../features.js";
import { use } from "../inputs.js";

const ESCAPING = {
  URL: ({ page, href }) => use(new URL(href, page).href),
  "fast-uri": ({ page, href }) => use(fastURI.resolve(page, href)),
};

/**
 * relative-to-absolute-iri escapes nothing, so it is a peer only for the jobs in which urikit
 * escapes nothing.
 */
const ALL = {
  ...ESCAPING,
  "relative-to-absolute-iri": ({ page, href }) => use(relativeToAbsolute(href, page)),
};

export const resolvingJobs = () => [
  { name: "resolve", urikit: ({ page, href }) => use(resolve(page, href)), peers: ALL },
  {
    name: "resolve, asWritten",
    available: hasAsWritten,
    urikit: ({ page, href }) => use(resolve(page, href, AS_WRITTEN)),
    peers: ALL,
  },
  {
    name: "resolve, iriReference",
    urikit: ({ page, href }) => use(resolve(page, iriReference(href))),
    peers: ESCAPING,
  },
  {
    name: "URI.resolve",
    urikit: ({ page, href }) => use(new URI(page).resolve(href).toString()),
    peers: ESCAPING,
  },
  {
    name: "resolveWith",
    urikit: ({ page, href }) => use(uriReference(href).resolveWith(page).toString()),
    peers: ESCAPING,
  },
  {
    name: "relativize",
    urikit: ({ page, text }) => use(relativize(page, text)),
    peers: { "@hyperjump/uri": ({ page, text }) => use(hyperjump.toRelativeIri(page, text)) },
  },
  {
    // Ajv makes these three calls for each `$ref`. Its default resolver is fast-uri.
    name: "Ajv's uriResolver",
    urikit: ({ page, href }) =>
      use(uriResolver.serialize(uriResolver.parse(uriResolver.resolve(page, href)))),
    peers: {
      "fast-uri": ({ page, href }) =>
        use(fastURI.serialize(fastURI.parse(fastURI.resolve(page, href)))),
    },
  },
];
