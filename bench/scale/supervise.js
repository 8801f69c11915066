// Runs a job's cases in a process with a small heap. If that process crashes, the remaining cases
// run in a new one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";

const FLAGS = ["--max-old-space-size=512", "--expose-gc"];
const CHILD = join(import.meta.dirname, "child.js");

/**
 * Runs cases in one process, and returns their results. If a case crashes or times out, its failure
 * is the last result.
 */
async function runChild(job, cases, timeoutMs) {
  const child = spawn(process.execPath, [...FLAGS, CHILD, JSON.stringify({ job, cases })]);
  const ended = Promise.all([text(child.stderr), once(child, "close")]);
  const timer = setTimeout(() => child.kill("SIGKILL"), timeoutMs);
  const results = [];
  for await (const line of createInterface({ input: child.stdout })) {
    results.push(JSON.parse(line));
    timer.refresh();
  }
  clearTimeout(timer);
  const [errors, [status, signal]] = await ended;
  if (results.length === cases.length) return results;
  if (child.killed) return [...results, { failure: "timed out" }];
  const cause = errors.includes("out of memory") ? "out of memory" : (signal ?? `status ${status}`);
  return [...results, { failure: `died, ${cause}` }];
}

/** Returns each case with its result. After a shape fails, it is not tried at a greater length. */
export async function runCases(job, cases, timeoutMs) {
  const done = [];
  const hasFailed = ({ shape }) => done.some((each) => each.shape === shape && each.failure);
  for (let left = cases; left.length > 0; ) {
    const results = await runChild(job, left, timeoutMs);
    done.push(...results.map((result, n) => ({ ...left[n], ...result })));
    left = left.slice(results.length).filter((each) => !hasFailed(each));
  }
  return done;
}
