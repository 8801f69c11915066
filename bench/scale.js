// Usage: npm run bench:scale [-- TEXT]
// Shows how each operation's time and memory grow, on whichever shape of text is worst for it.
import { execFileSync } from "node:child_process";
import { URIKitError } from "urikit";
import { OPERATIONS, SHAPES, textOf } from "./scale-cases.js";

const SIZES = [1e5, 1e6, 1e7];
const DATA_URIS = { plain: ["data:,", "QUJD/+", ""], "full of escapes": ["data:,", "%c3%41", ""] };

function time(operation, text) {
  const start = performance.now();
  try {
    operation(text);
  } catch (error) {
    if (!(error instanceof URIKitError)) throw error;
  }
  return performance.now() - start;
}

/** In a process of its own, so that the peak is this operation's alone. Sizes ascend. */
function measureHere(name, shape, sizes) {
  time(OPERATIONS[name], textOf(shape, 1e5));
  const baseline = process.resourceUsage().maxRSS;
  return sizes.map((size) => {
    const ms = time(OPERATIONS[name], textOf(shape, size));
    return { ms, mb: (process.resourceUsage().maxRSS - baseline) / 1024 };
  });
}

function measure(name, shape, sizes, ...flags) {
  const args = [...flags, import.meta.filename, "--child", JSON.stringify([name, shape, sizes])];
  // What is not linear would take hours at the largest size.
  return JSON.parse(execFileSync(process.execPath, args, { timeout: 120_000 }));
}

const cell = ({ ms, mb }) => `${ms.toFixed(ms < 10 ? 1 : 0)} ms, ${mb.toFixed(0)} MB`;

function report(filter) {
  console.log("| Operation | Slowest shape | 100 kB | 1 MB | 10 MB | Most memory at 10 MB |");
  console.log("| --- | --- | --- | --- | --- | --- |");
  for (const name of Object.keys(OPERATIONS).filter((name) => name.includes(filter))) {
    const runs = Object.entries(SHAPES).map(([label, shape]) => [
      label,
      measure(name, shape, SIZES),
    ]);
    const [label, results] = runs.toSorted(([, a], [, b]) => b[2].ms - a[2].ms)[0];
    const most = Math.max(...runs.map(([, each]) => each[2].mb));
    console.log(
      `| ${name} | ${label} | ${results.map(cell).join(" | ")} | ${most.toFixed(0)} MB |`,
    );
  }
  console.log("\n| A data: URI, in a 512 MB heap | Operation | 2^25 characters | Past the limit |");
  console.log("| --- | --- | --- | --- |");
  for (const [label, shape] of Object.entries(DATA_URIS)) {
    for (const name of ["isValidURI", "parseURI", "normalizeURI"]) {
      const [within, past] = measure(
        name,
        shape,
        [2 ** 25, 2 ** 25 + 12],
        "--max-old-space-size=512",
      );
      console.log(`| ${label} | ${name} | ${cell(within)} | ${past.ms.toFixed(1)} ms |`);
    }
  }
}

const [first = "", job] = process.argv.slice(2);
if (first === "--child") console.log(JSON.stringify(measureHere(...JSON.parse(job))));
else report(first);
