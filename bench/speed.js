// Times each job in urikit and in other libraries (its peers), and prints how many times as fast
// urikit is as the fastest peer.
//
// Usage: npm run bench -- [OPTIONS] [FILE]
//   FILE             a list of URLs, to use instead of the corpora
//   --only PATTERN   run only the jobs whose names match
//   --shape PATTERN  run only the matrix, with the shapes whose names match
//   --part NAME      everyday, matrix, repeated, rows or processes; may be repeated
//   --quick          use fewer and shorter rounds, and skip everyday and processes by default
//   --worst COUNT    how many of the worst cells to list (default: 20)
//   --json FILE      also save every result to FILE, with the times of all the peers
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { makeFair } from "./contest.js";
import { loadCorpus } from "./corpus.js";
import { timeEveryday } from "./everyday/index.js";
import { formsOf, sample } from "./inputs.js";
import { matrixCells } from "./matrix.js";
import { tableMemory, timeProcesses } from "./processes.js";
import { repeatedRows } from "./repeated.js";
import { report } from "./report.js";
import { singleRows } from "./rows/index.js";
import { checksum, timeContest } from "./timing.js";

const FULL = { warmUps: 2, rounds: 13, turnMs: 4 };
const QUICK = { warmUps: 2, rounds: 5, turnMs: 1 };
const WARM_UP_INPUTS = 100;
const IN_PROCESS = ["matrix", "repeated", "rows"];
const PARTS = ["everyday", ...IN_PROCESS, "processes"];

const { values: options, positionals } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    shape: { type: "string" },
    part: { type: "string", multiple: true },
    quick: { type: "boolean" },
    worst: { type: "string", default: "20" },
    json: { type: "string" },
  },
  allowPositionals: true,
});

function chooseParts({ part, shape, quick }) {
  if (part?.some((name) => !PARTS.includes(name)))
    throw new Error(`--part must be one of ${PARTS.join(", ")}`);
  if (part) return part;
  if (shape) return ["matrix"];
  return quick ? IN_PROCESS : PARTS;
}

const parts = chooseParts(options);
const timing = options.quick ? QUICK : FULL;
const isWanted = (name) => new RegExp(options.only).test(name);
const hasWantedShape = ({ shape }) => !shape || new RegExp(options.shape ?? "").test(shape);

/**
 * Returns the selected contests of a part, after `makeFair` has narrowed them. `makeFair` runs each
 * contest, and is also called for those that were not selected. So call sites have seen many kinds
 * of input before anything is timed, as they would in a real program.
 */
function prepare(part, contests) {
  return contests.flatMap((contest) => {
    const wanted = parts.includes(part) && isWanted(contest.name) && hasWantedShape(contest);
    const fair = makeFair(
      wanted ? contest : { ...contest, inputs: sample(contest.inputs, WARM_UP_INPUTS) },
    );
    // In the matrix, a shape may not apply to a job. Other contests have inputs that were chosen
    // for them, so those must work.
    if (fair === null && part !== "matrix") throw new Error(`${contest.name}: most inputs throw`);
    return wanted && fair ? [fair] : [];
  });
}

function timeAll(contests) {
  return contests.map((contest, n) => {
    if (process.stderr.isTTY) process.stderr.write(`${n + 1} of ${contests.length}\x1b[K\r`);
    const { name, shape, wraps, inputs } = contest;
    return {
      name,
      shape,
      wraps,
      inputs: inputs.length,
      ...timeContest(contest, timing),
    };
  });
}

const loaded = loadCorpus(positionals[0]);
const corpus = { ...loaded, forms: formsOf(loaded.urls) };
const { name, urls, iris, links } = corpus;
const setting = {
  machine: `Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`,
  corpus: `${name}: ${urls.length} URLs, ${iris.length} IRIs, ${links.length} links`,
};
console.log(`${setting.machine}\n${setting.corpus}\n`);

const everyday = parts.includes("everyday")
  ? timeEveryday({ file: positionals[0], only: options.only, timing })
  : null;

const cells = prepare("matrix", matrixCells(corpus));
const repeated = prepare("repeated", repeatedRows(corpus));
const rows = prepare("rows", singleRows(corpus));

const withProcesses = parts.includes("processes");
const results = {
  matrix: timeAll(cells),
  repeated: timeAll(repeated),
  rows: timeAll(rows),
  processes: withProcesses ? timeProcesses(corpus, isWanted) : [],
};
const memory = withProcesses && isWanted("memory of --table") ? tableMemory(corpus) : [];

const run = { ...setting, everyday, results, memory, checksum };
console.log(report(run, Number(options.worst)));
if (options.json) writeFileSync(options.json, `${JSON.stringify(run, null, 2)}\n`);
