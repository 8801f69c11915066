// The jobs that are timed as whole processes.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NS_PER_MS, summarize } from "./timing.js";

const here = (path) => join(import.meta.dirname, path);
const MAIN = here("../dist/node/cli/main.js");

/** Returns the time in nanoseconds for a script that reads the file `from` and writes another file. */
function timeProcess(args, from) {
  const stdio = [openSync(from), openSync(`${from}.out`, "w")];
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: [...stdio, "inherit"] });
  const elapsed = performance.now() - start;
  for (const descriptor of stdio) closeSync(descriptor);
  return elapsed * NS_PER_MS;
}

/** Returns the time in nanoseconds for an import in a new process. */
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

/** Writes an export in which every fourth URL is not normal, and every third title is quoted. */
function writeTable(file, count, { urls, forms }) {
  const quote = (cell) => (/[,"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return writeLines(file, count + 1, (n) => {
    const url = (n % 4 ? urls : forms.upperCase)[n % urls.length];
    const title = n % 3 ? "A free book" : "Books, free";
    return n === 0 ? "id,url,title,clicks" : [n, quote(url), quote(title), n % 100].join();
  });
}

/** Writes a log in the Combined Log Format. One request in fifty has a secret parameter. */
function writeAccessLog(file, count, urls) {
  const parsed = urls.map((url) => new URL(url));
  return writeLines(file, count, (n) => {
    const { pathname, search } = parsed[n % parsed.length];
    const target = n % 50 ? pathname + search : `/callback?state=${n}&access_token=ab${n}cd`;
    const referrer = n % 3 ? "-" : parsed[(n * 7) % parsed.length].href;
    return `203.0.113.${n % 250} - - [05/Jan/2024:10:00:00 +0000] "GET ${target} HTTP/1.1" 200 ${n % 9000} "${referrer}" "Mozilla/5.0 (X11; Linux x86_64)"`;
  });
}

function logJob(name, args, peer, urls, folder) {
  return {
    name,
    rounds: 5,
    prepare: () => writeAccessLog(join(folder, "access.log"), 1e6, urls),
    timeRound: (file) => ({
      urikit: timeProcess([MAIN, ...args], file),
      [peer.name]: timeProcess([here(peer.script)], file),
    }),
  };
}

/** Returns the peak memory, in MB, that the command uses on a file. */
function peakMemory(args, from) {
  const report = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const flags = ["--import", `data:text/javascript,${encodeURIComponent(report)}`];
  const stdio = ["ignore", "ignore", "pipe"];
  return (
    spawnSync(process.execPath, [...flags, MAIN, ...args, "-f", from], { stdio }).stderr / 1024
  );
}

/** Returns the jobs. The result of a job's `prepare` is passed to each call of its `timeRound`. */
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
    logJob(
      "`urikit get '{path}'`, an access log of a million lines",
      ["get", "{path}"],
      { name: "readline, a pattern and URL", script: "peers/log-paths.js" },
      urls,
      folder,
    ),
    logJob(
      "`urikit redact`, an access log of a million lines",
      ["redact"],
      { name: "readline and two replace calls", script: "peers/redact-lines.js" },
      urls,
      folder,
    ),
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

/** Times the jobs whose names `isWanted` accepts. */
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

/** Measures the peak memory of `normalize --table` at two sizes. The two are equal if it streams. */
export function tableMemory(corpus) {
  return inFolder((folder) =>
    [1e5, 1e6].map((rows) => {
      const table = writeTable(join(folder, "table.csv"), rows, corpus);
      return { rows, mb: peakMemory(["normalize", "--table"], table) };
    }),
  );
}
