// The inputs of the jobs: real URLs, and the same made untidy in one way each.

/** Through a buffer, so that the engine holds the text flat as it would a line that it has read. */
export const flat = (text) => Buffer.from(text).toString();

/** Reading a character makes the engine join a string that it has only promised so far. */
export const use = (text) => text.charCodeAt(text.length >> 1) | 0;

/** A use of the three parts that most callers read. */
export const sizes = (host, path, query) =>
  (host?.length ?? 0) + (path?.length ?? 0) + (query?.length ?? 0);

/** What stands round a link in prose. */
export const WORDS =
  "It is all in the second edition, which came out last year and is free to read";

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Items from all over a list, at steps that follow no pattern which the list may have. */
export function sample(items, count) {
  if (items.length <= count) return items;
  const placeOf = (n) => Math.floor(((n * GOLDEN_RATIO) % 1) * items.length);
  return Array.from({ length: count }, (_, n) => items[placeOf(n)]);
}

const escapeOf = (letter) => `%${letter.charCodeAt(0).toString(16)}`;

/** Each takes the pieces of a URL and a number that varies, and writes it anew. */
export const FORMS = {
  plain: ({ origin, path, rest }) => origin + path + rest,
  userinfo: ({ origin, path, rest }, n) => origin.replace("//", `//ada:pw${n}@`) + path + rest,
  ipv6: ({ path, rest }, n) => `http://[2001:db8::${n.toString(16)}:1]:8080${path}${rest}`,
  rootless: ({ host }, n) => (n % 2 ? `urn:isbn:${9780000000000 + n}` : `mailto:info${n}@${host}`),
  fault: ({ origin, path, rest }) => `${origin}${path}${rest}^a`,
  upperCase: ({ origin, path, rest }) => origin.toUpperCase() + path + rest,
  space: ({ origin, path, rest }) => `${origin}${path} notes${rest}`,
  dots: ({ origin, path, rest }, n) => origin + (n % 2 ? "/a/./b/.." : "/old/..") + path + rest,
  escapes: ({ origin, path, rest }) => `${origin}/%7Eada${path.replace(/[a-z]/, escapeOf)}${rest}`,
  nonASCII: ({ origin, path, rest }, n) => `${origin}${path}/${n % 2 ? "café" : "東京都"}${rest}`,
  onOneSite: ({ path, rest }, n) => `https://shop${n % 50}.example.com${path}${rest}`,
  tracked: ({ origin, path }, n) => `${origin}${path}?id=${n}&utm_source=news&utm_medium=email`,
};

/** The URLs, each written anew by a function like those above. */
export function rewrite(urls, write) {
  return urls.map((url, n) => {
    const { protocol, host, pathname, search, hash } = new URL(url);
    const origin = `${protocol}//${host}`;
    return flat(write({ origin, protocol, host, path: pathname, rest: search + hash, hash }, n));
  });
}

/** The URLs in each of the forms above. */
export function formsOf(urls) {
  return Object.fromEntries(
    Object.entries(FORMS).map(([name, write]) => [name, rewrite(urls, write)]),
  );
}
