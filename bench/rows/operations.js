import * as hyperjump from "@hyperjump/uri";
import * as urikit from "urikit";
import { flat, use } from "../inputs.js";

const { normalizeIRI, normalizeURI, relativize, resolve } = urikit;
const { pctDecode, pctEncode, toIRI, toURI } = urikit;

const HREF = { URL: (text) => use(new URL(text).href) };

const normalizing = (what, inputs) => ({
  name: `normalise ${what}`,
  inputs,
  urikit: (text) => use(normalizeURI(text)),
  peers: HREF,
});

export function operationRows({ urls, iris, links, forms }) {
  const encodedIRIs = iris.map((iri) => flat(toURI(iri)));
  const titles = iris.map((iri) => flat(iri.split("/").at(-1).replaceAll("_", " ")));
  return [
    normalizing(
      "a normal URL",
      urls.map((url) => flat(normalizeURI(url))),
    ),
    normalizing("needless escapes", forms.escapes),
    {
      name: "`normalizeIRI` of a normal IRI",
      inputs: iris.map((iri) => flat(normalizeIRI(iri))),
      urikit: (iri) => use(normalizeIRI(iri)),
      peers: HREF,
    },
    {
      name: "`relativize` of a page's links",
      inputs: links.map(([base, href]) => [base, flat(resolve(base, href))]),
      urikit: (pair) => use(relativize(pair[0], pair[1])),
      peers: { "@hyperjump/uri": (pair) => use(hyperjump.toRelativeIri(pair[0], pair[1])) },
    },
    { name: "`toURI` of an IRI", inputs: iris, urikit: (iri) => use(toURI(iri)), peers: HREF },
    {
      name: "`toIRI` of an escaped IRI",
      inputs: encodedIRIs,
      urikit: (uri) => use(toIRI(uri)),
      peers: { decodeURI: (uri) => use(decodeURI(uri)) },
    },
    {
      name: "`pctEncode`",
      wraps: true,
      inputs: titles,
      urikit: (text) => use(pctEncode(text)),
      peers: { encodeURIComponent: (text) => use(encodeURIComponent(text)) },
    },
    {
      name: "`pctDecode`",
      wraps: true,
      inputs: titles.map((title) => flat(pctEncode(title))),
      urikit: (text) => use(pctDecode(text)),
      peers: { decodeURIComponent: (text) => use(decodeURIComponent(text)) },
    },
  ];
}
