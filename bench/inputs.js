// The inputs of the jobs: real URLs, and variants of them that each differ in one way.

/**
 * Copies text through a buffer, so that the engine stores it as one flat string, like a line that
 * was read from a file.
 */
export const flat = (text) => Buffer.from(text).toString();

/**
 * Reads one character of a result. Engines concatenate strings lazily, and this forces that work to
 * be done while it is timed.
 */
export const use = (text) => text.charCodeAt(text.length >> 1) | 0;

/** Adds up the lengths of the three components that most callers read. */
export const sizes = (host, path, query) =>
  (host?.length ?? 0) + (path?.length ?? 0) + (query?.length ?? 0);

/** The prose that surrounds a link in the inputs for `findURLs`. */
export const WORDS =
  "It is all in the second edition, which came out last year and is free to read";

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/**
 * Returns `count` items from across a list. The steps are irregular, so that they do not coincide
 * with any pattern in the list.
 */
export function sample(items, count) {
  if (items.length <= count) return items;
  const placeOf = (n) => Math.floor(((n * GOLDEN_RATIO) % 1) * items.length);
  return Array.from({ length: count }, (_, n) => items[placeOf(n)]);
}

const escapeOf = (letter) => `%${letter.charCodeAt(0).toString(16)}`;

/** Functions that each build a variant of a URL from its pieces and its index in the list. */
export const FORMS = {
  plain: ({ origin, path, rest }) => origin + path + rest,
  userinfo: ({ origin, path, rest }, n) => origin.replace("//", `//ada:pw${n}@`) + path + rest,
  ipv6: ({ path, rest }, n) => `http://[2001:db8::${n.toString(16)}:1]:8080${path}${rest}`,
  rootless: ({ host }, n) => (n % 2 ? `urn:isbn:${9780000000000 + n}` : `mailto:info${n}@${host}`),
  invalidEnd: ({ origin, path, rest }) => `${origin}${path}${rest}^a`,
  upperCase: ({ origin, path, rest }) => origin.toUpperCase() + path + rest,
  space: ({ origin, path, rest }) => `${origin}${path} notes${rest}`,
  dots: ({ origin, path, rest }, n) => origin + (n % 2 ? "/a/./b/.." : "/old/..") + path + rest,
  escapes: ({ origin, path, rest }) => `${origin}/%7Eada${path.replace(/[a-z]/, escapeOf)}${rest}`,
  nonASCII: ({ origin, path, rest }, n) => `${origin}${path}/${n % 2 ? "café" : "東京都"}${rest}`,
  onOneSite: ({ path, rest }, n) => `https://shop${n % 50}.example.com${path}${rest}`,
  tracked: ({ origin, path }, n) => `${origin}${path}?id=${n}&utm_source=news&utm_medium=email`,
};

/** Rebuilds each URL with `write`, which is a function like those in `FORMS`. */
export function rewrite(urls, write) {
  return urls.map((url, n) => {
    const { protocol, host, pathname, search, hash } = new URL(url);
    const origin = `${protocol}//${host}`;
    return flat(write({ origin, protocol, host, path: pathname, rest: search + hash, hash }, n));
  });
}

/** Returns a list of rewritten URLs for each name in `FORMS`. */
export function formsOf(urls) {
  return Object.fromEntries(
    Object.entries(FORMS).map(([name, write]) => [name, rewrite(urls, write)]),
  );
}
