// Shows how each job's time and memory grow with its input, on its slowest shape of input. Each job
// runs in a 512 MB heap.
// The exit status is 1 if a job crashes, times out, or throws an error other than URIKitError.
//
// Usage: npm run bench:scale -- [OPTIONS]
//   --only PATTERN     run only the jobs whose names match
//   --shape PATTERN    use only the shapes whose names match
//   --size PATTERN     use only the sizes that match: "1 MB", "10 MB", "2^25" or "Past the limit"
//   --each             print a row for each shape of a job
//   --parallel COUNT   how many jobs run at once (default: one for each core)
//   --timeout SECONDS  the time limit for one shape at one size (default: 60)
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { MAX_LENGTH } from "urikit";
import { JOBS } from "./scale/jobs.js";
import { runCases } from "./scale/supervise.js";

/**
 * Leaves room for the text that a job adds. Otherwise the job would throw `too-long` before it did
 * any work.
 */
const MARGIN = 64;

/** The sizes must be in ascending order, because the peak memory of a process can only rise. */
const SIZES = [
  { name: "1 MB", length: 1e6 },
  { name: "10 MB", length: 1e7 },
  { name: "2^25", length: MAX_LENGTH - MARGIN },
  // Text of this size is rejected because of its length, so one shape is enough.
  { name: "Past the limit", length: MAX_LENGTH + 1e6, maxShapes: 1 },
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

/**
 * Returns the table cell for one size. It lists the failures if there are any. Otherwise it shows
 * the longest time, the peak memory and the codes of rejected inputs.
 */
function cellOf(results) {
  if (results.length === 0) return "";
  const failed = results.filter(({ failure }) => failure);
  if (failed.length > 0)
    return failed.map(({ shape, failure }) => `**${failure}** (${shape})`).join("; ");
  const time = `${slowestOf(results).ms.toFixed(0)} ms`;
  const tooLong = results.filter(({ errorCode }) => errorCode === "too-long");
  if (tooLong.length === results.length) return `too-long, ${time}`;
  // If every shape was rejected, show the error code, because the time does not measure the job.
  const rejected = results.every(({ errorCode }) => errorCode) ? [results[0].errorCode] : [];
  const memory = `${Math.max(...results.map(({ mb }) => mb)).toFixed(0)} MB`;
  const some = tooLong.length > 0 ? [`${tooLong.length} too-long`] : [];
  return [...rejected, time, memory, ...some].join(", ");
}

function printResults(job, results) {
  const { shape } = slowestOf(results.filter(({ failure }) => !failure)) ?? results[0];
  const cells = sizes.map(({ length }) => cellOf(results.filter((each) => each.length === length)));
  printRow([job, shape, ...cells]);
}

async function runJob(job) {
  const shapes = job.shapes.filter((shape) => matches(options.shape, shape));
  const cases = sizes.flatMap(({ length, maxShapes }) =>
    shapes.slice(0, maxShapes).map((shape) => ({ shape, length })),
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

// The workers share one iterator, so each job is run by the first worker that is free.
const queue = JOBS.filter(({ name }) => matches(options.only, name)).values();
await Promise.all(
  Array.from({ length: Number(options.parallel) }, async () => {
    for (const job of queue) await runJob(job);
  }),
);
