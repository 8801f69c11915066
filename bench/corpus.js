// What the benchmarks read: a file of URLs if one is given, else the corpora, else generated text.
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

/** Each URL as a link from its neighbour in sorted order, which is most often on the same site. */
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

function nativeReads(text, base) {
  try {
    return Boolean(new URL(text, base));
  } catch {
    return false;
  }
}

/** Only what both urikit and the native `URL` accept, so that nobody is timed throwing. */
export function loadCorpus(file) {
  const { name, urls: lines, iris, links } = readSources(file);
  const urls = lines.filter((url) => isValidURI(url) && nativeReads(url));
  if (urls.length < 2) throw new Error(`${name} has too few valid URLs`);
  return {
    name,
    urls,
    iris: (iris ?? generate([...WORDS, "café", "東京都", "Привет"])).filter(
      (iri) => isValidIRI(iri) && nativeReads(iri),
    ),
    links: (links ?? linksBetween(urls)).filter(
      ([base, href]) => isValidIRI(href, { requireScheme: false }) && nativeReads(href, base),
    ),
  };
}
