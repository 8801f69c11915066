import * as hyperjump from "@hyperjump/uri";
import { fullFormats } from "ajv-formats/dist/formats.js";
import querystring from "fast-querystring";
import fastURI from "fast-uri";
import * as ufo from "ufo";
import {
  IRI,
  iriReference,
  isValidIRI,
  isValidURI,
  parseIRI,
  parseURI,
  tryParseIRI,
  tryParseURI,
  URI,
  uriReference,
  urlparse,
} from "urikit";
import * as grammar from "urikit/grammar";
import { divideURL } from "urikit/murl";
import urlParse from "url-parse";
import { AS_WRITTEN, hasAsWritten } from "../features.js";
import { sizes, use } from "../inputs.js";

// These functions never return 0 for a parsed value, so predicates can use 0 for rejected text.
// Each library has its own function, because a call site that sees many kinds of object is slower.
const ofReference = (parts) => (parts ? 1 + sizes(parts.host, parts.path, parts.query) : 0);
const ofURL = (url) => (url ? 1 + sizes(url.host, url.pathname, url.search) : 0);
const ofHyperjump = ({ host, path, query }) => 1 + sizes(host, path, query);

const CAN_PARSE = { "URL.canParse": ({ text }) => Number(URL.canParse(text)) };
const TRY_PARSE = { "URL.parse": ({ text, base }) => ofURL(URL.parse(text, base)) };

const FORGIVING = {
  URL: ({ text, base }) => ofURL(new URL(text, base)),
  "fast-uri"({ text }) {
    const { host, path, query } = fastURI.parse(text);
    return sizes(host, path, query);
  },
};
const STRICT_URI = {
  ...FORGIVING,
  "@hyperjump/uri": ({ text }) => ofHyperjump(hyperjump.parseUriReference(text)),
};
const STRICT_IRI = {
  ...FORGIVING,
  "@hyperjump/uri": ({ text }) => ofHyperjump(hyperjump.parseIriReference(text)),
};

const PRINTING = {
  URL: ({ text, base }) => use(new URL(text, base).href),
  "fast-uri": ({ text }) => use(fastURI.serialize(fastURI.parse(text))),
};

/** ufo and url-parse escape nothing, so they are peers only for the `asWritten` jobs. */
const PRINTING_AS_WRITTEN = {
  ...PRINTING,
  ufo: ({ text }) => use(ufo.stringifyParsedURL(ufo.parseURL(text))),
  "url-parse": ({ text }) => use(urlParse(text).href),
};

export const readingJobs = () => [
  {
    name: "isValidURI",
    isPredicate: true,
    urikit: ({ text }) => Number(isValidURI(text)),
    peers: {
      ...CAN_PARSE,
      "ajv-formats": ({ text }) => Number(fullFormats.uri(text)),
      "@hyperjump/uri": ({ text }) => Number(hyperjump.isUri(text)),
    },
  },
  {
    name: "isValidIRI",
    isPredicate: true,
    urikit: ({ text }) => Number(isValidIRI(text)),
    peers: { ...CAN_PARSE, "@hyperjump/uri": ({ text }) => Number(hyperjump.isIri(text)) },
  },
  { name: "parseURI", urikit: ({ text }) => ofReference(parseURI(text)), peers: STRICT_URI },
  { name: "parseIRI", urikit: ({ text }) => ofReference(parseIRI(text)), peers: STRICT_IRI },
  {
    name: "tryParseURI",
    isPredicate: true,
    urikit: ({ text }) => ofReference(tryParseURI(text)),
    peers: {
      ...TRY_PARSE,
      "@hyperjump/uri": ({ text }) =>
        hyperjump.isUriReference(text) ? ofHyperjump(hyperjump.parseUriReference(text)) : 0,
    },
  },
  {
    name: "tryParseIRI",
    isPredicate: true,
    urikit: ({ text }) => ofReference(tryParseIRI(text)),
    peers: {
      ...TRY_PARSE,
      "@hyperjump/uri": ({ text }) =>
        hyperjump.isIriReference(text) ? ofHyperjump(hyperjump.parseIriReference(text)) : 0,
    },
  },
  { name: "uriReference", urikit: ({ text }) => ofReference(uriReference(text)), peers: FORGIVING },
  { name: "iriReference", urikit: ({ text }) => ofReference(iriReference(text)), peers: FORGIVING },
  {
    name: "urlparse",
    urikit({ text }) {
      const { host, path, query } = urlparse(text);
      return sizes(host, path, query);
    },
    peers: FORGIVING,
  },
  {
    name: "grammar.parse",
    wraps: true,
    urikit({ text }) {
      const { authority, path, query } = grammar.parse(text);
      return sizes(authority, path, query);
    },
    peers: STRICT_IRI,
  },
  {
    name: "divideURL",
    urikit: ({ text }) => use(divideURL(text).path),
    // `divideURL` also parses the query, so its peer must do that too.
    peers: {
      "URL, fast-querystring"({ text, base }) {
        const url = new URL(text, base);
        return ofURL(url) + Number("id" in querystring.parse(url.search.slice(1)));
      },
    },
  },
  { name: "new URI", urikit: ({ text }) => use(new URI(text).toString()), peers: PRINTING },
  { name: "new IRI", urikit: ({ text }) => use(new IRI(text).toString()), peers: PRINTING },
  {
    name: "new URI, asWritten",
    available: hasAsWritten,
    urikit: ({ text }) => use(new URI(text, AS_WRITTEN).toString()),
    peers: PRINTING_AS_WRITTEN,
  },
  {
    name: "new IRI, asWritten",
    available: hasAsWritten,
    urikit: ({ text }) => use(new IRI(text, AS_WRITTEN).toString()),
    peers: PRINTING_AS_WRITTEN,
  },
];
