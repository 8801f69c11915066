// Shows how each job's time and memory grow in a 512 MB heap, on whichever shape is worst for it.
// The status is 1 if a job dies, times out, or throws an error that is not urikit's.
//
// Usage: npm run bench:scale -- [OPTIONS]
//   --only PATTERN     the jobs whose names match
//   --shape PATTERN    the shapes whose names match
//   --size PATTERN     the sizes whose names match: "1 MB", "10 MB", "2^25" and "Past the limit"
//   --each             a row for each shape of a job
//   --parallel COUNT   how many jobs run at once (one for each core)
//   --timeout SECONDS  for one shape at one size (60)
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { MAX_LENGTH } from "urikit";
import { JOBS } from "./scale/jobs.js";
import { runCases } from "./scale/supervise.js";

/** Room for what a job adds to its text, which would otherwise be refused before any work. */
const MARGIN = 64;

/** They ascend, since a process's peak memory can only rise. */
const SIZES = [
  { name: "1 MB", length: 1e6 },
  { name: "10 MB", length: 1e7 },
  { name: "2^25", length: MAX_LENGTH - MARGIN },
  // Such text is refused for its length, so one shape stands for all.
  { name: "Past the limit", length: MAX_LENGTH + 1e6, mostShapes: 1 },
];

const { values: options } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    shape: { type: "string", default: "" },
    size: { type: "string", default: "" },
    each: { type: "boolean" },
    parallel: { type: "string", default: `${availableParallelism()}` },
    timeout: { type: "string", default: "60" },
  },
});

const matches = (pattern, name) => new RegExp(pattern).test(name);
const sizes = SIZES.filter(({ name }) => matches(options.size, name));
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const slowestOf = (results) => results.toSorted((a, b) => b.ms - a.ms)[0];

/** The failures at one size if it has any, else the longest time, the peak memory and the refusals. */
function cellOf(results) {
  if (results.length === 0) return "";
  const failed = results.filter(({ failure }) => failure);
  if (failed.length > 0)
    return failed.map(({ shape, failure }) => `**${failure}** (${shape})`).join("; ");
  const time = `${slowestOf(results).ms.toFixed(0)} ms`;
  const tooLong = results.filter(({ refusal }) => refusal === "too-long");
  if (tooLong.length === results.length) return `too-long, ${time}`;
  // Where every shape is refused, the time is not that of the job's work.
  const refused = results.every(({ refusal }) => refusal) ? [results[0].refusal] : [];
  const memory = `${Math.max(...results.map(({ mb }) => mb)).toFixed(0)} MB`;
  const some = tooLong.length > 0 ? [`${tooLong.length} too-long`] : [];
  return [...refused, time, memory, ...some].join(", ");
}

function printResults(job, results) {
  const { shape } = slowestOf(results.filter(({ failure }) => !failure)) ?? results[0];
  const cells = sizes.map(({ length }) => cellOf(results.filter((each) => each.length === length)));
  printRow([job, shape, ...cells]);
}

async function runJob(job) {
  const shapes = job.shapes.filter((shape) => matches(options.shape, shape));
  const cases = sizes.flatMap(({ length, mostShapes }) =>
    shapes.slice(0, mostShapes).map((shape) => ({ shape, length })),
  );
  const results = await runCases(job.name, cases, options.timeout * 1000);
  const rows = options.each
    ? shapes.map((shape) => results.filter((each) => each.shape === shape))
    : [results];
  for (const row of rows) if (row.length > 0) printResults(job.name, row);
  if (results.some(({ failure }) => failure)) process.exitCode = 1;
}

const headings = [
  "Job",
  options.each ? "Shape" : "Slowest shape",
  ...sizes.map(({ name }) => name),
];
printRow(headings);
printRow(headings.map(() => "---"));

// The workers share one iterator, so each takes the next job that none has taken.
const queue = JOBS.filter(({ name }) => matches(options.only, name)).values();
await Promise.all(
  Array.from({ length: Number(options.parallel) }, async () => {
    for (const job of queue) await runJob(job);
  }),
);
