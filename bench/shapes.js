// The columns of the matrix: real URLs, and the same made untidy in one way each.
import { FORMS, flat, rewrite, sample, WORDS } from "./inputs.js";

/** A cell has this many inputs, or fewer where they would have more characters than this in all. */
const MOST_INPUTS = 500;
const MOST_CHARACTERS = 100_000;

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const ORIGIN = /^[^/]*\/\/[^/?#]*/;

function longQuery(n) {
  let query = `id=${n}`;
  for (let key = 0; query.length < 2048; key++) {
    query += `&field${key}=${key % 4 ? `value-${n + key}` : `two%20words%2C${n}`}`;
  }
  return query;
}

/** Faults in the authority, since every reader refuses those and only strict ones refuse others. */
const BAD_AUTHORITIES = [(host) => `${host}:8o`, (host) => `my ${host}`, (host) => `[${host}`];

/** A shape that is made by writing each URL anew. Its `heading` is what the table has room for. */
const written = (heading, name, write) => ({
  heading,
  name,
  samplesOf: ({ urls }) => rewrite(urls, write).map((text) => ({ text })),
});

export const SHAPES = [
  { heading: "tidy", name: "tidy", samplesOf: ({ urls }) => urls.map((text) => ({ text })) },
  written("CASE", "upper case", FORMS.upperCase),
  written("u:p@", "userinfo and port", (pieces, n) =>
    FORMS.userinfo(
      { ...pieces, origin: pieces.origin.replace(/(:\d+)?$/, n % 2 ? ":8080" : ":443") },
      n,
    ),
  ),
  written("IPv6", "IPv6", FORMS.ipv6),
  written("a b", "spaces", FORMS.space),
  written(
    "a[b]",
    "brackets and bars",
    ({ origin, path, hash }, n) => `${origin}${path}?page[size]=${n}&f=a|b${hash}`,
  ),
  written("%7e", "lower-case and needless escapes", (pieces) =>
    FORMS.escapes({ ...pieces, path: `${pieces.path}/caf%c3%a9` }),
  ),
  written("/../", "dot segments", FORMS.dots),
  written("café", "non-ASCII", FORMS.nonASCII),
  written(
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
  written(
    "bad",
    "invalid",
    ({ protocol, host, path, rest }, n) =>
      `${protocol}//${BAD_AUTHORITIES[n % BAD_AUTHORITIES.length](host)}${path}${rest}`,
  ),
];

/** Of absolute URLs, half are linked from their own site by their path, and half from another. */
function linkTo({ text, base }, n) {
  if (base !== undefined) return { page: base, href: text };
  const origin = ORIGIN.exec(text)?.[0];
  if (origin === undefined || n % 2)
    return { page: "https://example.com/docs/links.html", href: text };
  return { page: `${origin}/docs/links.html`, href: text.slice(origin.length) };
}

const swapCase = (text) => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase());

/** One URL in each of the ways that a job may take it. */
function inputOf({ text, base }, n, samples) {
  const { page, href } = linkTo({ text, base }, n);
  return {
    text: flat(text),
    // Only a relative reference has one. It is for `URL`, which can't read such text by itself.
    base,
    page: flat(page),
    href: flat(href),
    // To compare it with: half are another spelling, and half another URL.
    other: flat(n % 2 ? text.replace(SCHEME, swapCase) : samples.at(n - 1).text),
    typed: flat(n % 2 ? text : text.replace(/^https?:\/\//i, "")),
    prose: flat(`${WORDS} (see ${text}), and has more.`),
  };
}

/** What each job is given for a shape. */
export function inputsOf(shape, { urls, links }) {
  const samples = shape.samplesOf({
    urls: sample(urls, MOST_INPUTS),
    links: sample(links, MOST_INPUTS),
  });
  let characters = 0;
  const fits = ({ text }) => {
    characters += text.length;
    return characters <= MOST_CHARACTERS;
  };
  return samples.filter(fits).map(inputOf);
}
