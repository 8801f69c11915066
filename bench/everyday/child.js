// Keeps many values alive, as a crawler or an RDF store does, and then times the everyday jobs. V8 learns
// from such a program where to allocate objects, so each order of keeping needs a process of its own.
//
// Usage: node --expose-gc child.js SETTINGS, where SETTINGS is JSON. The results are printed as JSON.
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

/** For each kind of value: its inputs, how urikit makes it, and how `URL` makes its counterpart. */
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

/** Keeps `COUNT` values, and returns the bytes that each takes on top of its input. */
function keep(inputs, make) {
  const before = heapSize();
  kept.push(Array.from({ length: COUNT }, (_, n) => make(inputs[n % inputs.length])));
  return (heapSize() - before) / COUNT;
}

const bytes = order.map((kind) => {
  const [inputs, make, makeNatively] = KINDS[kind];
  return { kind, urikit: keep(inputs, make), URL: keep(inputs, makeNatively) };
});

// Making a contest fair runs it, so every job has run before any is timed.
const results = everydayJobs(corpus)
  .map(makeFair)
  .filter(({ name }) => new RegExp(only).test(name))
  .map((contest) => ({ name: contest.name, ...timeContest(contest, timing) }));

console.log(JSON.stringify({ results, bytes, kept: kept.flat().length }));
