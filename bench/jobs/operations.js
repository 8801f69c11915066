import fastURI from "fast-uri";
import { equals, normalizeIRI, normalizeURI, toIRI, toURI } from "urikit";
import { use } from "../inputs.js";

const SCHEME_BASED = { schemeBased: true };

const NORMALIZERS = {
  URL: ({ text, base }) => use(new URL(text, base).href),
  "fast-uri": ({ text }) => use(fastURI.normalize(text)),
};

export const operationJobs = () => [
  { name: "normalizeURI", urikit: ({ text }) => use(normalizeURI(text)), peers: NORMALIZERS },
  {
    name: "normalizeURI, schemeBased",
    urikit: ({ text }) => use(normalizeURI(text, SCHEME_BASED)),
    peers: NORMALIZERS,
  },
  { name: "normalizeIRI", urikit: ({ text }) => use(normalizeIRI(text)), peers: NORMALIZERS },
  {
    name: "equals",
    isPredicate: true,
    urikit: ({ text, other }) => Number(equals(text, other)),
    peers: {
      "URL.parse"({ text, other, base }) {
        const url = URL.parse(text, base);
        return Number(url !== null && url.href === URL.parse(other, base)?.href);
      },
      "fast-uri": ({ text, other }) => Number(fastURI.equal(text, other)),
    },
  },
  { name: "toURI", urikit: ({ text }) => use(toURI(text)), peers: NORMALIZERS },
  {
    name: "toIRI",
    urikit: ({ text }) => use(toIRI(text)),
    peers: { "URL, decodeURI": ({ text, base }) => use(decodeURI(new URL(text, base).href)) },
  },
];
