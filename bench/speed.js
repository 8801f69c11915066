// Usage: npm run bench [-- [--only PATTERN] [FILE]]
// Times each job beside its peers, and prints how many times as fast urikit is as the fastest.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Bench } from "tinybench";
import { loadCorpus } from "./corpus.js";
import { acceptedBy, formsOf } from "./inputs.js";
import { editingJobs } from "./jobs/editing.js";
import { hostJobs } from "./jobs/hosts.js";
import { insideJobs } from "./jobs/insides.js";
import { operationJobs } from "./jobs/operations.js";
import { readingJobs } from "./jobs/reading.js";
import { templateJobs } from "./jobs/templates.js";
import { webJobs } from "./jobs/web.js";
import { peakMemory, processJobs, writeTable } from "./processes.js";

/** Contenders take turns, and ratios are taken within a round, so that drift in load cancels. */
const ROUNDS = 15;
const GROUPS = [
  readingJobs,
  operationJobs,
  editingJobs,
  templateJobs,
  hostJobs,
  webJobs,
  insideJobs,
];

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

let sink = 0;

function timeRound({ urikit, peers, inputs }) {
  const bench = new Bench({ time: 25, iterations: 2, warmup: false, throws: true });
  for (const [name, work] of Object.entries({ urikit, ...peers })) {
    bench.add(name, () => {
      for (const input of inputs) sink ^= work(input);
    });
  }
  return Object.fromEntries(bench.runSync().map((task) => [task.name, task.result.latency.p50]));
}

/** Prints a job's row, and gives its ratio to the fastest peer. */
function report({ name, floor }, rounds) {
  const [{ peer, ratio }] = Object.keys(rounds[0])
    .filter((peer) => peer !== "urikit")
    .map((peer) => ({ peer, ratio: median(rounds.map((round) => round[peer] / round.urikit)) }))
    .sort((a, b) => a.ratio - b.ratio);
  const verdict = floor ? `${floor}${ratio < floor ? ", missed" : ""}` : "";
  console.log(`| ${name} | ${peer} | ${ratio.toFixed(2)} | ${verdict} |`);
  return ratio;
}

const { values, positionals } = parseArgs({
  options: { only: { type: "string", default: "" } },
  allowPositionals: true,
});
const isWanted = (job) => new RegExp(values.only).test(job.name);
const corpus = loadCorpus(positionals[0]);
const { name, urls, iris, links } = corpus;
const inputs = { ...corpus, forms: formsOf(urls) };
console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`);
console.log(`${name}: ${urls.length} URLs, ${iris.length} IRIs, ${links.length} links\n`);
console.log("| Job | Fastest peer | Ratio | Floor |\n| --- | --- | --- | --- |");

// Every job runs before any is timed, so that call sites have seen many shapes, as in a program.
const jobs = GROUPS.flatMap((jobsOf) => jobsOf(inputs)).map((job) => {
  const accepted = acceptedBy(job.inputs, job.urikit, ...Object.values(job.peers));
  if (accepted.length < job.inputs.length / 2) throw new Error(`${job.name}: most inputs throw`);
  return { ...job, inputs: accepted };
});
const ratios = jobs.filter(isWanted).map((job) => {
  const [_warmUp, ...rounds] = Array.from({ length: ROUNDS + 1 }, () => timeRound(job));
  return report(job, rounds);
});

const folder = mkdtempSync(join(tmpdir(), "urikit-bench-"));
try {
  for (const job of processJobs(inputs, folder).filter(isWanted)) {
    const prepared = job.prepare();
    const rounds = Array.from({ length: job.rounds }, () => job.timeRound(prepared));
    ratios.push(report(job, rounds));
  }
  if (isWanted({ name: "memory of --table" })) {
    const peaks = [1e5, 1e6].map((rows) => {
      const table = writeTable(join(folder, "table.csv"), rows, inputs);
      return `${peakMemory(["normalize", "--table"], table).toFixed(0)} MB for ${rows} rows`;
    });
    console.log(`\nPeak memory of normalize --table: ${peaks.join(", ")}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}

const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(`\nGeometric mean of ${ratios.length} jobs: ${mean.toFixed(2)}. Checksum: ${sink}`);
