// The jobs that are timed as whole processes.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NS_PER_MS, summarize } from "./timing.js";

const here = (path) => join(import.meta.dirname, path);
const MAIN = here("../dist/node/cli/main.js");

/** The nanoseconds that a script takes from one file to another. */
function timeProcess(args, from) {
  const stdio = [openSync(from), openSync(`${from}.out`, "w")];
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: [...stdio, "inherit"] });
  const elapsed = performance.now() - start;
  for (const descriptor of stdio) closeSync(descriptor);
  return elapsed * NS_PER_MS;
}

/** The nanoseconds that an import takes in a new process. */
function timeImport(name) {
  return Number(execFileSync(process.execPath, [here("peers/time-import.js"), name])) * NS_PER_MS;
}

function writeLines(file, count, lineAt) {
  writeFileSync(file, `${Array.from({ length: count }, (_, n) => lineAt(n)).join("\n")}\n`);
  return file;
}

function listJob(name, urls, folder) {
  return {
    name,
    rounds: 7,
    prepare: () => writeLines(join(folder, "list.txt"), 1e6, (n) => urls[n % urls.length]),
    timeRound: (file) => ({
      urikit: timeProcess([MAIN, "normalize"], file),
      "readline and URL": timeProcess([here("peers/normalize-list.js")], file),
    }),
  };
}

/** An export in which every fourth URL needs work, and every third title is quoted. */
function writeTable(file, count, { urls, forms }) {
  const quote = (cell) => (/[,"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return writeLines(file, count + 1, (n) => {
    const url = (n % 4 ? urls : forms.upperCase)[n % urls.length];
    const title = n % 3 ? "A free book" : "Books, free";
    return n === 0 ? "id,url,title,clicks" : [n, quote(url), quote(title), n % 100].join();
  });
}

/** The most memory, in MB, that the command takes on a file. */
function peakMemory(args, from) {
  const report = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const flags = ["--import", `data:text/javascript,${encodeURIComponent(report)}`];
  const stdio = ["ignore", "ignore", "pipe"];
  return (
    spawnSync(process.execPath, [...flags, MAIN, ...args, "-f", from], { stdio }).stderr / 1024
  );
}

/** `prepare` makes what each call of `timeRound` is given. */
function processJobs({ urls, forms }, folder) {
  const untidy = [forms.upperCase, forms.space, forms.dots, forms.nonASCII];
  return [
    {
      name: '`await import("urikit")` in a new process',
      rounds: 21,
      prepare: () => null,
      timeRound: () => ({ urikit: timeImport("urikit"), "fast-uri": timeImport("fast-uri") }),
    },
    listJob("`urikit normalize`, a million lines", urls, folder),
    listJob(
      "`urikit normalize`, a million untidy lines",
      urls.map((_, n) => untidy[n % untidy.length][n]),
      folder,
    ),
    {
      name: "`urikit normalize --table`, a million rows",
      rounds: 3,
      prepare: () => writeTable(join(folder, "table.csv"), 1e6, { urls, forms }),
      timeRound: (file) => ({
        urikit: timeProcess([MAIN, "normalize", "--table"], file),
        "csv-parse, URL, csv-stringify": timeProcess([here("peers/normalize-table.js")], file),
      }),
    },
  ];
}

function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "urikit-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The results of the jobs whose names are wanted. */
export function timeProcesses(corpus, isWanted) {
  return inFolder((folder) =>
    processJobs(corpus, folder)
      .filter(({ name }) => isWanted(name))
      .map(({ name, rounds, prepare, timeRound }) => {
        const prepared = prepare();
        return { name, ...summarize(Array.from({ length: rounds }, () => timeRound(prepared))) };
      }),
  );
}

/** The peak memory of `normalize --table` at two sizes, which is the same if it streams. */
export function tableMemory(corpus) {
  return inFolder((folder) =>
    [1e5, 1e6].map((rows) => {
      const table = writeTable(join(folder, "table.csv"), rows, corpus);
      return { rows, mb: peakMemory(["normalize", "--table"], table) };
    }),
  );
}
