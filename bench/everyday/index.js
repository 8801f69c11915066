// Times the everyday jobs in a new process. Then times them in processes that first keep many
// values alive, once for each order of the kinds of value.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { median } from "../timing.js";

const KINDS = ["reference", "URI", "queried URI"];

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((first) =>
    permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

function runChild(settings) {
  const args = ["--expose-gc", join(import.meta.dirname, "child.js"), JSON.stringify(settings)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

/**
 * `settings` contains the corpus `file`, the pattern `only` for job names, and the `timing`
 * options.
 */
export function timeEveryday(settings) {
  const fresh = runChild({ ...settings, order: [] });
  if (fresh.results.length === 0) return null;
  const afterKeeping = permutations(KINDS).map((order) => runChild({ ...settings, order }));
  const jobs = fresh.results.map((result, n) => {
    const ratios = afterKeeping.map(({ results }) => results[n].ratio);
    return { ...result, medianKept: median(ratios), worstKept: Math.min(...ratios) };
  });
  const bytes = KINDS.map((kind) => {
    const samples = afterKeeping.map((run) => run.bytes.find((sample) => sample.kind === kind));
    const bytesOf = (side) => median(samples.map((sample) => sample[side]));
    return { kind, urikit: bytesOf("urikit"), URL: bytesOf("URL") };
  });
  return { jobs, bytes };
}
