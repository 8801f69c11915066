// The shapes of input, which are the columns of the matrix: real URLs, and variants of them that
// each differ in one way.
import { FORMS, flat, rewrite, sample, WORDS } from "./inputs.js";

/** The limits on the number of inputs in a cell, and on their total length. */
const MAX_INPUTS = 500;
const MAX_CHARACTERS = 100_000;

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const ORIGIN = /^[^/]*\/\/[^/?#]*/;

function longQuery(n) {
  let query = `id=${n}`;
  for (let key = 0; query.length < 2048; key++) {
    query += `&field${key}=${key % 4 ? `value-${n + key}` : `two%20words%2C${n}`}`;
  }
  return query;
}

/**
 * The invalid inputs have an error in the authority, because every parser rejects that. Only strict
 * parsers reject errors in other components.
 */
const BAD_AUTHORITIES = [(host) => `${host}:8o`, (host) => `my ${host}`, (host) => `[${host}`];

/**
 * Returns a shape that rebuilds each URL with `write`. `heading` is its short name in the table.
 */
const rewrittenShape = (heading, name, write) => ({
  heading,
  name,
  samplesOf: ({ urls }) => rewrite(urls, write).map((text) => ({ text })),
});

export const SHAPES = [
  { heading: "tidy", name: "tidy", samplesOf: ({ urls }) => urls.map((text) => ({ text })) },
  rewrittenShape("CASE", "upper case", FORMS.upperCase),
  rewrittenShape("u:p@", "userinfo and port", (pieces, n) =>
    FORMS.userinfo(
      { ...pieces, origin: pieces.origin.replace(/(:\d+)?$/, n % 2 ? ":8080" : ":443") },
      n,
    ),
  ),
  rewrittenShape("IPv6", "IPv6", FORMS.ipv6),
  rewrittenShape("a b", "spaces", FORMS.space),
  rewrittenShape(
    "a[b]",
    "brackets and bars",
    ({ origin, path, hash }, n) => `${origin}${path}?page[size]=${n}&f=a|b${hash}`,
  ),
  rewrittenShape("%7e", "lower-case and needless escapes", (pieces) =>
    FORMS.escapes({ ...pieces, path: `${pieces.path}/caf%c3%a9` }),
  ),
  rewrittenShape("/../", "dot segments", FORMS.dots),
  rewrittenShape("café", "non-ASCII", FORMS.nonASCII),
  rewrittenShape(
    "2 kB",
    "a 2 kB query",
    ({ origin, path, hash }, n) => `${origin}${path}?${longQuery(n)}${hash}`,
  ),
  {
    heading: "rel.",
    name: "relative",
    samplesOf: ({ links }) =>
      links.filter(([, href]) => !SCHEME.test(href)).map(([base, text]) => ({ text, base })),
  },
  rewrittenShape(
    "bad",
    "invalid",
    ({ protocol, host, path, rest }, n) =>
      `${protocol}//${BAD_AUTHORITIES[n % BAD_AUTHORITIES.length](host)}${path}${rest}`,
  ),
];

/**
 * Returns a page and a link from it to the URL. Half of the absolute URLs are linked by their path
 * from their own site, and the other half from another site.
 */
function linkTo({ text, base }, n) {
  if (base !== undefined) return { page: base, href: text };
  const origin = ORIGIN.exec(text)?.[0];
  if (origin === undefined || n % 2)
    return { page: "https://example.com/docs/links.html", href: text };
  return { page: `${origin}/docs/links.html`, href: text.slice(origin.length) };
}

const swapCase = (text) => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase());

/** Returns one URL in all the forms that the different jobs need. */
function inputOf({ text, base }, n, samples) {
  const { page, href } = linkTo({ text, base }, n);
  return {
    text: flat(text),
    // Only a relative reference has a base. The native `URL` cannot parse one without it.
    base,
    page: flat(page),
    href: flat(href),
    // The second argument of `equals`. Half are the same URL with the scheme in another case, and
    // half are a different URL.
    other: flat(n % 2 ? text.replace(SCHEME, swapCase) : samples.at(n - 1).text),
    typed: flat(n % 2 ? text : text.replace(/^https?:\/\//i, "")),
    prose: flat(`${WORDS} (see ${text}), and has more.`),
  };
}

/** Returns the inputs that every job receives for a shape. */
export function inputsOf(shape, { urls, links }) {
  const samples = shape.samplesOf({
    urls: sample(urls, MAX_INPUTS),
    links: sample(links, MAX_INPUTS),
  });
  let characters = 0;
  const fits = ({ text }) => {
    characters += text.length;
    return characters <= MAX_CHARACTERS;
  };
  return samples.filter(fits).map(inputOf);
}
