/** Which attributes of HTML and XML hold links, and how. */

import type { Tag } from "./tags.js";
import { stripLink } from "./targets.js";

/** Attributes whose whole value is a link, which may be relative. */
const LINK =
  /^(?:(?:xlink:|data-)?href|(?:data-)?src|(?:form)?action|poster|cite|background|longdesc|manifest|(?:xml|html|data-)?url|rdf:(?:about|resource))$/;
/** RDF's attributes under another prefix, or none. Other vocabularies use these names for other things. */
const RDF_LINK = /^(?:[\w.-]+:)?(?:about|resource)$/;
const RDF_NAMESPACE =
  /^http:\/\/(?:www\.w3\.org\/1999\/02\/22-rdf-syntax-ns#|purl\.org\/rss\/1\.0\/)$/;
/** Attributes whose URL names a vocabulary, or is a base, and leads nowhere. */
const NAME =
  /^xmlns(?::|$)|(?:namespace|schemalocation|datatype)$|^(?:xml:base|itemtype|itemprop|vocab|profile|scheme)$/;

/** A URL of `srcset` ends at white space, and its descriptors at a comma that is not in brackets. */
const CANDIDATE = /([^\t\n\f\r ,][^\t\n\f\r ]*)(?:(?<=,)|(?:[^,(]+|\([^)]*\)?){0,64})/g;
const WHITE_SPACE = /[\t\n\f\r ]+/;
/** The delay of a refresh, and what may stand between that and its URL. */
const REFRESH = /^\s*[\d.]+(?=[\s;,])\s*[;,]?\s*(?:url\s*=\s*)?(?:"([^"]*)|'([^']*)|(.*))/is;

function splitSourceSet(value: string): string[] {
  return Array.from(value.matchAll(CANDIDATE), ([, url = ""]) => url.replace(/(?<!,),+$/, ""));
}

function rawLinksOf({ name, attributes }: Tag, key: string, value: string): string[] | null {
  if (LINK.test(key) || (key === "data" && name === "object")) return [value];
  if (key.endsWith("srcset")) return splitSourceSet(value);
  if (key === "ping") return value.split(WHITE_SPACE);
  const isRefresh = key === "content" && attributes.get("http-equiv")?.toLowerCase() === "refresh";
  const target = isRefresh ? REFRESH.exec(value) : null;
  return target && [target[1] ?? target[2] ?? target[3] ?? ""];
}

/** The links of an attribute, or `null` if it is not one that is made for them. */
export function linksOfAttribute(tag: Tag, key: string, value: string): string[] | null {
  return rawLinksOf(tag, key, value)?.map(stripLink) ?? null;
}

export function linksOfTag(tag: Tag): string[] {
  return [...tag.attributes].flatMap(([key, value]) => linksOfAttribute(tag, key, value) ?? []);
}

export function declaresRDF({ attributes }: Tag): boolean {
  return [...attributes].some(
    ([key, value]) => key.startsWith("xmlns") && RDF_NAMESPACE.test(value),
  );
}

export function isRDFLink(key: string): boolean {
  return RDF_LINK.test(key) && !NAME.test(key);
}

export function isVocabulary(key: string): boolean {
  return NAME.test(key);
}
