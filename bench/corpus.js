// Loads the URLs for the benchmarks. They come from a file if one is given, otherwise from the
// corpora, and are generated if the corpora do not exist.
import { readFileSync } from "node:fs";
import { isValidIRI, isValidURI, relativize } from "urikit";
import { hasShared, linesOf, readShared } from "../test/support/shared.js";
import { flat } from "./inputs.js";

function generate(words) {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const word = () => words[below(words.length)] + (below(3) === 0 ? below(10000) : "");
  const several = (most, make) => Array.from({ length: 1 + below(most) }, make);
  return Array.from({ length: 10000 }, () => {
    const host = `${["www", "docs", "api"][below(3)]}.example${below(50)}.com`;
    const query = below(3) === 0 ? `?${several(3, () => `${word()}=${word()}`).join("&")}` : "";
    return `https://${host}/${several(4, word).join("/")}${query}${below(10) ? "" : `#${word()}`}`;
  });
}

const WORDS = ["guide", "reference", "index.html", "v2", "getting-started", "Search", "a%20b"];

/**
 * Returns `[base, href]` pairs. Each links to a URL from the previous one in sorted order, which is
 * usually on the same site.
 */
function linksBetween(urls) {
  const sorted = urls.toSorted();
  return sorted.slice(1).map((url, index) => [sorted[index], relativize(sorted[index], url)]);
}

function readSources(file) {
  if (file) return { name: file, urls: linesOf(readFileSync(file, "utf8")) };
  if (!hasShared("corpus")) return { name: "generated URLs", urls: generate(WORDS) };
  const read = (name) => linesOf(readShared(`corpus/${name}`)).map(flat);
  const links = read("base-and-href.tsv").map((line) => line.split("\t").map(flat));
  return { name: "the corpora", urls: read("web-urls.txt"), iris: read("iris.txt"), links };
}

function nativeAccepts(text, base) {
  try {
    return Boolean(new URL(text, base));
  } catch {
    return false;
  }
}

/**
 * Returns only the inputs that both urikit and the native `URL` accept, so that no timing includes
 * throwing an error.
 */
export function loadCorpus(file) {
  const { name, urls: lines, iris, links } = readSources(file);
  const urls = lines.filter((url) => isValidURI(url) && nativeAccepts(url));
  if (urls.length < 2) throw new Error(`${name} has too few valid URLs`);
  return {
    name,
    urls,
    iris: (iris ?? generate([...WORDS, "café", "東京都", "Привет"])).filter(
      (iri) => isValidIRI(iri) && nativeAccepts(iri),
    ),
    links: (links ?? linksBetween(urls)).filter(
      ([base, href]) => isValidIRI(href, { requireScheme: false }) && nativeAccepts(href, base),
    ),
  };
}
