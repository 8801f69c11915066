// Keeps many values alive, as a crawler or an RDF store does, and then times the everyday jobs. V8
// decides where to allocate objects from which earlier ones survived. So each order of creating the
// kinds of value needs its own process.
//
// Usage: node --expose-gc child.js SETTINGS, where SETTINGS is JSON. The results are printed as
// JSON.
import { parseURI, URI } from "urikit";
import { makeFair } from "../contest.js";
import { loadCorpus } from "../corpus.js";
import { formsOf } from "../inputs.js";
import { timeContest } from "../timing.js";
import { everydayJobs } from "./jobs.js";

const COUNT = 50_000;

const { order, file, only, timing } = JSON.parse(process.argv[2]);
const loaded = loadCorpus(file);
const corpus = { ...loaded, forms: formsOf(loaded.urls) };

/** `getAll` makes both libraries split the query and keep its pairs. */
function queried(url) {
  url.searchParams.getAll("id");
  return url;
}

/**
 * Each kind of value has its inputs, a function that creates it with urikit, and a function that
 * creates the equivalent `URL`.
 */
const KINDS = {
  reference: [corpus.urls, (text) => parseURI(text), (text) => new URL(text)],
  URI: [corpus.urls, (text) => new URI(text), (text) => new URL(text)],
  "queried URI": [
    corpus.forms.tracked,
    (text) => queried(new URI(text)),
    (text) => queried(new URL(text)),
  ],
};

const kept = [];

function heapSize() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Keeps `COUNT` values alive, and returns the bytes that each uses in addition to its input. */
function keep(inputs, make) {
  const before = heapSize();
  kept.push(Array.from({ length: COUNT }, (_, n) => make(inputs[n % inputs.length])));
  return (heapSize() - before) / COUNT;
}

const bytes = order.map((kind) => {
  const [inputs, make, makeNatively] = KINDS[kind];
  return { kind, urikit: keep(inputs, make), URL: keep(inputs, makeNatively) };
});

// `makeFair` runs each contest, so every job has run before any job is timed.
const results = everydayJobs(corpus)
  .map(makeFair)
  .filter(({ name }) => new RegExp(only).test(name))
  .map((contest) => ({ name: contest.name, ...timeContest(contest, timing) }));

console.log(JSON.stringify({ results, bytes, kept: kept.flat().length }));
