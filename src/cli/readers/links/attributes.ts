/** Knows which attributes of HTML and XML contain links, and how to split their values. */

import type { Tag } from "./tags.js";
import { stripLink } from "./targets.js";

/** Attributes whose whole value is a link, which may be relative. */
const LINK =
  /^(?:(?:xlink:|data-)?href|(?:data-)?src|(?:form)?action|poster|cite|background|longdesc|manifest|(?:xml|html|data-)?url|rdf:(?:about|resource))$/;
/** RDF's attributes with any prefix or none. They are links only in a document that declares RDF. */
const RDF_LINK = /^(?:[\w.-]+:)?(?:about|resource)$/;
const RDF_NAMESPACE =
  /^http:\/\/(?:www\.w3\.org\/1999\/02\/22-rdf-syntax-ns#|purl\.org\/rss\/1\.0\/)$/;
/** Attributes whose URL is a base or the name of a vocabulary, and is not meant to be followed. */
const NOT_FOLLOWED =
  /^xmlns(?::|$)|(?:namespace|schemalocation|datatype)$|^(?:xml:base|itemtype|itemprop|vocab|profile|scheme)$/;
/** The doctype of the bookmark files that browsers export, and their attributes for a site's icon. */
const BOOKMARK_DOCTYPE = /^doctype\s+netscape-bookmark-file/i;
const BOOKMARK_ICON = /^icon(?:_ur[il])?$/;

/** In `srcset`, a URL ends at white space, and its descriptors end at a comma outside brackets. */
const CANDIDATE = /([^\t\n\f\r ,][^\t\n\f\r ]*)(?:(?<=,)|(?:[^,(]+|\([^)]*\)?){0,64})/g;
const WHITE_SPACE = /[\t\n\f\r ]+/;
/** Matches the value of a refresh, such as `5; url='next'`, and captures the URL. */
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

/** Returns the links of an attribute, or `null` if the attribute is not defined to contain links. */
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
  return RDF_LINK.test(key) && !NOT_FOLLOWED.test(key);
}

export function isNeverFollowed(key: string): boolean {
  return NOT_FOLLOWED.test(key);
}

/** Reports whether a declaration, without its `<!` and `>`, is the doctype of a bookmark file. */
export function declaresBookmarks(declaration: string): boolean {
  return BOOKMARK_DOCTYPE.test(declaration);
}

export function isBookmarkIcon(key: string): boolean {
  return BOOKMARK_ICON.test(key);
}
