// The jobs that most programs need. Each runs on ordinary input, and is compared with the native
// `URL`.
import { equals, iriReference, isValidURI, normalizeURI, parseURI, resolve, URI } from "urikit";
import { cleanURL, withDefaultScheme } from "urikit/web";
import { flat, sizes, use } from "../inputs.js";

const SCHEME_BASED = { schemeBased: true };

const job = (name, inputs, urikit, URL) => ({ name, inputs, urikit, peers: { URL } });

function parseNatively(text) {
  const { host, pathname, search } = new URL(text);
  return sizes(host, pathname, search);
}

function parse(text) {
  const { host, path, query } = parseURI(text);
  return sizes(host, path, query);
}

function setParameter(url) {
  url.searchParams.set("page", "2");
  return use(url.toString());
}

const hrefOf = (text) => use(new URL(text).href);
const followLink = (link) => use(new URL(link[1], link[0]).href);

export function everydayJobs({ urls, links, forms }) {
  const pairs = urls.map((url, n) => [url, n % 2 ? forms.upperCase[n] : urls.at(n - 1)]);
  const typed = urls.map((url, n) => (n % 2 ? url : flat(url.slice(url.indexOf("//") + 2))));
  return [
    job("`parseURI`", urls, parse, parseNatively),
    job(
      "`new URI`",
      urls,
      (text) => new URI(text).host?.length ?? 0,
      (text) => new URL(text).host.length,
    ),
    job(
      "`isValidURI`",
      urls,
      (text) => Number(isValidURI(text)),
      (text) => Number(URL.canParse(text)),
    ),
    job("`resolve` of a page's links", links, (link) => use(resolve(link[0], link[1])), followLink),
    job(
      "The same through `iriReference`",
      links,
      (link) => use(resolve(link[0], iriReference(link[1]))),
      followLink,
    ),
    job("`normalizeURI`", urls, (text) => use(normalizeURI(text)), hrefOf),
    job(
      "`normalizeURI` with `schemeBased`",
      urls,
      (text) => use(normalizeURI(text, SCHEME_BASED)),
      hrefOf,
    ),
    job(
      "`equals`, half of the pairs equal",
      pairs,
      (pair) => Number(equals(pair[0], pair[1])),
      (pair) => Number(new URL(pair[0]).href === new URL(pair[1]).href),
    ),
    job(
      "Get a parameter among three",
      forms.tracked,
      (text) => new URI(text).searchParams.get("utm_source").length,
      (text) => new URL(text).searchParams.get("utm_source").length,
    ),
    job(
      "Set a parameter",
      urls,
      (text) => setParameter(new URI(text)),
      (text) => setParameter(new URL(text)),
    ),
    job("`cleanURL`", urls, (text) => use(cleanURL(text)), hrefOf),
    job(
      "`withDefaultScheme`, half without a scheme",
      typed,
      (text) => use(withDefaultScheme(text)),
      (text) => hrefOf(text.includes("://") ? text : `https://${text}`),
    ),
  ];
}
