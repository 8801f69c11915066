// The jobs that repeat an operation on one value. Each job parses its text first, and prints the
// value at the end if it made an edit.
import querystring from "fast-querystring";
import { Query, URI } from "urikit";
import { flat, sample, use } from "./inputs.js";

const COUNTS = [1, 20, 1000];
const PAIR_COUNT = 100;
const INPUT_COUNT = 8;

const several = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** The keys are in a scrambled order, so that sorting has work to do. */
const keyAt = (n) => flat(`key${(n * 7919) % 10007}`);
const valueAt = (n) => flat(n % 4 ? `value${n}` : `two words ${n}`);

/**
 * Returns inputs that each have a query of `size` pairs, and `count` keys. The keys come from
 * across the query, or are new if the query is empty.
 */
function inputsOf(urls, size, count) {
  return sample(urls, INPUT_COUNT).map((url, seed) => {
    const pairs = several(size, (n) => `${keyAt(seed + n)}=${encodeURIComponent(valueAt(n))}`);
    const keys = several(count, (n) => keyAt(seed + (size > 0 ? (n * 37 + seed * 11) % size : n)));
    return { url, text: flat(pairs.join("&")), keys };
  });
}

const VALUE = "a value";

function setAll(query, keys) {
  for (const key of keys) query.set(key, VALUE);
  return query;
}

/** `Query` has the same methods as `URLSearchParams`, so one function can time both. */
const onBoth = (work, otherPeers) => ({
  urikit: ({ text, keys }) => work(new Query(text), keys),
  peers: {
    URLSearchParams: ({ text, keys }) => work(new URLSearchParams(text), keys),
    ...otherPeers,
  },
});

/**
 * fast-querystring parses into a plain object, so it loses the raw text of the pairs and the order
 * of repeated keys.
 */
const onObject = (work) => ({
  "fast-querystring": ({ text, keys }) => work(querystring.parse(text), keys),
});

const SET = onBoth(
  (query, keys) => use(setAll(query, keys).toString()),
  onObject((object, keys) => {
    for (const key of keys) object[key] = VALUE;
    return use(querystring.stringify(object));
  }),
);

/** `size(count)` returns the number of pairs that a job starts with. */
const JOBS = [
  { name: "`Query`: set new keys", size: () => 0, ...SET },
  { name: `\`Query\`: overwrite among ${PAIR_COUNT} pairs`, size: () => PAIR_COUNT, ...SET },
  {
    name: `\`Query\`: get among ${PAIR_COUNT} pairs`,
    size: () => PAIR_COUNT,
    ...onBoth(
      (query, keys) => keys.reduce((sum, key) => sum + query.get(key).length, 0),
      onObject((object, keys) => keys.reduce((sum, key) => sum + object[key].length, 0)),
    ),
  },
  {
    name: `\`Query\`: has among ${PAIR_COUNT} pairs`,
    size: () => PAIR_COUNT,
    ...onBoth(
      (query, keys) => keys.reduce((sum, key) => sum + Number(query.has(key)), 0),
      onObject((object, keys) => keys.reduce((sum, key) => sum + Number(key in object), 0)),
    ),
  },
  {
    name: "`Query`: append",
    size: () => 0,
    ...onBoth((query, keys) => {
      for (const key of keys) query.append(key, VALUE);
      return use(query.toString());
    }),
  },
  {
    name: `\`Query\`: delete until ${PAIR_COUNT} pairs are left`,
    size: (count) => PAIR_COUNT + count,
    ...onBoth((query, keys) => {
      for (const key of keys) query.delete(key);
      return use(query.toString());
    }),
  },
  {
    name: "`Query`: sort pairs",
    size: (count) => count,
    ...onBoth((query) => {
      query.sort();
      return use(query.toString());
    }),
  },
  {
    name: "`Query`: iterate over pairs",
    size: (count) => count,
    ...onBoth((query) => {
      let sum = 0;
      for (const [key, value] of query) sum += key.length + value.length;
      return sum;
    }),
  },
  {
    name: "`URI`: set new parameters",
    size: () => 0,
    urikit({ url, keys }) {
      const uri = new URI(url);
      setAll(uri.searchParams, keys);
      return use(uri.toString());
    },
    peers: {
      URL({ url, keys }) {
        const edited = new URL(url);
        setAll(edited.searchParams, keys);
        return use(edited.href);
      },
    },
  },
  {
    name: "`URI`: push segments",
    size: () => 0,
    urikit({ url, keys }) {
      const uri = new URI(url);
      for (const key of keys) uri.path.push(key);
      return use(uri.toString());
    },
    peers: {
      // This peer sets the path only once, because each assignment parses the whole path again.
      URL({ url, keys }) {
        const edited = new URL(url);
        let path = edited.pathname;
        for (const key of keys) path += `/${encodeURIComponent(key)}`;
        edited.pathname = path;
        return use(edited.href);
      },
    },
  },
];

export function repeatedRows({ urls }) {
  return JOBS.flatMap(({ name, size, urikit, peers }) =>
    COUNTS.map((count) => ({
      name: `${name}, ${count}`,
      inputs: inputsOf(urls, size(count), count),
      urikit,
      peers,
    })),
  );
}
