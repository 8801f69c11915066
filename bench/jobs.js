// Each job: its inputs, urikit's way to do it, and the peers' ways, with the goal where one is set.
import * as hyperjump from "@hyperjump/uri";
import { fullFormats } from "ajv-formats/dist/formats.js";
import fastURI from "fast-uri";
import { resolve as relativeToAbsolute } from "relative-to-absolute-iri";
import uriJS from "uri-js";
import uriTemplates from "uri-templates";
import { isValidURI, normalizeURI, parseIRI, parseURI, resolve, toURI, URI } from "urikit";
import { URITemplate } from "urikit/template";
import { parseTemplate } from "url-template";

/** Reading a character makes the engine join a string that it has only promised so far. */
const use = (text) => text.charCodeAt(text.length >> 1) | 0;
const sizes = (host, path, query) => (host?.length ?? 0) + path.length + (query?.length ?? 0);

const TEMPLATES = [
  "https://api.example.com/repos/{owner}/{repo}/issues{/page}",
  "https://api.example.com/search{?q,page,labels}",
  "{+base}{/segments*}{?q}{#repo}",
];

/** Variables cut from the URLs, so that they vary as real ones do. */
function expansionsOf(urls) {
  return urls.map((url, index) => {
    const { host, pathname } = new URL(url);
    const segments = pathname.split("/").slice(1);
    const [owner, repo = "index"] = segments;
    const q = segments.slice(-2).join(" ");
    const labels = host.split(".");
    const values = { owner, repo, q, page: index, labels, base: `https://${host}`, segments };
    return { which: index % TEMPLATES.length, values };
  });
}

export function jobsFor({ urls, iris, links }) {
  const ours = TEMPLATES.map((text) => new URITemplate(text));
  const theirs = TEMPLATES.map((text) => uriTemplates(text));
  const others = TEMPLATES.map((text) => parseTemplate(text));
  return [
    {
      name: "parseURI, read host, path and query",
      inputs: urls,
      urikit(url) {
        const { host, path, query } = parseURI(url);
        return sizes(host, path, query);
      },
      goals: { "new URL": 1.7 },
      peers: {
        "new URL"(url) {
          const { host, pathname, search } = new URL(url);
          return sizes(host, pathname, search);
        },
        "fast-uri"(url) {
          const { host, path, query } = fastURI.parse(url);
          return sizes(host, path, query);
        },
        "uri-js"(url) {
          const { host, path, query } = uriJS.parse(url);
          return sizes(host, path, query);
        },
        "@hyperjump/uri"(url) {
          const { host, path, query } = hyperjump.parseUri(url);
          return sizes(host, path, query);
        },
      },
    },
    {
      name: "isValidURI",
      inputs: urls,
      urikit: (url) => Number(isValidURI(url)),
      goals: { "URL.canParse": 1.3 },
      peers: {
        "URL.canParse": (url) => Number(URL.canParse(url)),
        "ajv-formats": (url) => Number(fullFormats.uri(url)),
        "@hyperjump/uri": (url) => Number(hyperjump.isUri(url)),
      },
    },
    {
      name: "normalizeURI",
      inputs: urls,
      urikit: (url) => use(normalizeURI(url)),
      goals: { "new URL(x).href": 2 },
      peers: {
        "new URL(x).href": (url) => use(new URL(url).href),
        "fast-uri": (url) => use(fastURI.normalize(url)),
        "uri-js": (url) => use(uriJS.normalize(url)),
      },
    },
    {
      name: "normalizeURI, where every URL needs work",
      inputs: urls.map(
        (url, index) => [url.toUpperCase(), `${url}/a é`, url.replace("//", "//u@")][index % 3],
      ),
      urikit: (url) => use(normalizeURI(url)),
      goals: {},
      peers: {
        "new URL(x).href": (url) => use(new URL(url).href),
        "fast-uri": (url) => use(fastURI.normalize(url)),
      },
    },
    {
      name: "resolve",
      inputs: links,
      urikit: (link) => use(resolve(link[0], link[1])),
      goals: { "new URL(ref, base)": 1.5, "relative-to-absolute-iri": 1.5 },
      peers: {
        "new URL(ref, base)": (link) => use(new URL(link[1], link[0]).href),
        "relative-to-absolute-iri": (link) => use(relativeToAbsolute(link[1], link[0])),
        "fast-uri": (link) => use(fastURI.resolve(link[0], link[1])),
      },
    },
    {
      name: "new URI, set one parameter, print",
      inputs: urls,
      urikit(url) {
        const uri = new URI(url);
        uri.searchParams.set("page", "2");
        return use(uri.toString());
      },
      goals: { "URL with searchParams": 2 },
      peers: {
        "URL with searchParams"(text) {
          const url = new URL(text);
          url.searchParams.set("page", "2");
          return use(url.href);
        },
      },
    },
    {
      name: "parseIRI",
      inputs: iris,
      urikit: (iri) => parseIRI(iri).path.length,
      goals: { "@hyperjump/uri": 1.5 },
      peers: { "@hyperjump/uri": (iri) => hyperjump.parseIri(iri).path.length },
    },
    {
      name: "toURI",
      inputs: iris,
      urikit: (iri) => use(toURI(iri)),
      goals: { "new URL(x).href": 1 },
      peers: { "new URL(x).href": (iri) => use(new URL(iri).href) },
    },
    {
      name: "expand a compiled template",
      inputs: expansionsOf(urls),
      urikit: ({ which, values }) => use(ours[which].expand(values)),
      goals: { "uri-templates": 1.5 },
      peers: {
        "uri-templates": ({ which, values }) => use(theirs[which].fill(values)),
        "url-template": ({ which, values }) => use(others[which].expand(values)),
      },
    },
  ];
}
