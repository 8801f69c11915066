// Usage: npm run bench [-- [--only TEXT] [FILE]]
// Times each job beside its peers, and prints how many times as fast urikit is.
import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Bench } from "tinybench";
import { loadCorpus } from "./corpus.js";
import { jobsFor } from "./jobs.js";

/** Contenders take turns, and ratios are taken within a round, so that drift in load cancels. */
const ROUNDS = 15;
const COMMAND_JOB = "urikit normalize, a million lines";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

let sink = 0;

function timeRound(contenders, inputs) {
  const bench = new Bench({ time: 40, iterations: 2, warmup: false, throws: true });
  for (const [name, work] of Object.entries(contenders)) {
    bench.add(name, () => {
      for (const input of inputs) sink ^= work(input);
    });
  }
  return Object.fromEntries(bench.runSync().map((task) => [task.name, task.result.latency.p50]));
}

function report(job, rounds, goals) {
  for (const peer of Object.keys(rounds[0]).filter((name) => name !== "urikit")) {
    const ratio = median(rounds.map((round) => round[peer] / round.urikit));
    const goal = goals[peer] ? `${goals[peer]}x${ratio < goals[peer] ? ", missed" : ""}` : "";
    console.log(`| ${job} | ${peer} | ${ratio.toFixed(2)}x | ${goal} |`);
  }
}

function timeProcess(script, args, from, to) {
  const stdio = [openSync(from), openSync(to, "w")];
  const start = performance.now();
  execFileSync(process.execPath, [join(import.meta.dirname, script), ...args], {
    stdio: [...stdio, "inherit"],
  });
  const elapsed = performance.now() - start;
  for (const descriptor of stdio) closeSync(descriptor);
  return elapsed;
}

function timeCommand(urls) {
  const folder = mkdtempSync(join(tmpdir(), "urikit-bench-"));
  const files = [join(folder, "in.txt"), join(folder, "out.txt")];
  try {
    const lines = Array.from({ length: 1e6 }, (_, index) => urls[index % urls.length]);
    writeFileSync(files[0], `${lines.join("\n")}\n`);
    return Array.from({ length: 7 }, () => ({
      urikit: timeProcess("../dist/esm/cli/main.js", ["normalize"], ...files),
      "readline and URL": timeProcess("normalize-with-url.js", [], ...files),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  options: { only: { type: "string", default: "" } },
  allowPositionals: true,
});
const corpus = loadCorpus(positionals[0]);
const { name, urls, iris, links } = corpus;
console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`);
console.log(`${name}: ${urls.length} URLs, ${iris.length} IRIs, ${links.length} links\n`);
console.log("| Job | Peer | urikit is | Goal |\n| --- | --- | --- | --- |");

for (const job of jobsFor(corpus).filter((job) => job.name.includes(values.only))) {
  const round = () => timeRound({ urikit: job.urikit, ...job.peers }, job.inputs);
  round(); // Warms the compiler up.
  report(job.name, Array.from({ length: ROUNDS }, round), job.goals);
}
if (COMMAND_JOB.includes(values.only)) {
  report(COMMAND_JOB, timeCommand(urls), { "readline and URL": 2 });
}
console.log(`\nChecksum of the results: ${sink}`);
