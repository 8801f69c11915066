// Runs one job on a list of cases, and prints a line of JSON as each one ends.
import { URIKitError } from "urikit";
import { use } from "../inputs.js";
import { JOBS } from "./jobs.js";
import { SHAPES, textOf } from "./shapes.js";

const WARM_UP_LENGTH = 2000;

/**
 * Runs a job. A `URIKitError` is a valid outcome, because the job rejected its input. Any other
 * error, such as a stack overflow, is a failure.
 */
function attempt(run, text) {
  try {
    const result = run(text);
    if (typeof result === "string") use(result);
    return {};
  } catch (error) {
    return error instanceof URIKitError
      ? { errorCode: error.code }
      : { failure: `threw ${error.name}` };
  }
}

function measure(run, { shape, length }) {
  attempt(run, textOf(SHAPES[shape], WARM_UP_LENGTH));
  // Collect the garbage of the previous case, so that it does not affect this measurement.
  globalThis.gc();
  const text = textOf(SHAPES[shape], length);
  const start = performance.now();
  const outcome = attempt(run, text);
  return { ...outcome, ms: performance.now() - start };
}

const { job, cases } = JSON.parse(process.argv[2]);
const { run } = JOBS.find(({ name }) => name === job);
const baseline = process.resourceUsage().maxRSS;
for (const each of cases) {
  const result = measure(run, each);
  const mb = (process.resourceUsage().maxRSS - baseline) / 1024;
  console.log(JSON.stringify({ ...result, mb }));
}
