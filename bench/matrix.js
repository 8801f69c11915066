// Builds the matrix, which has a row for each job and a column for each shape of input.
import { editingJobs } from "./jobs/editing.js";
import { matchingJobs } from "./jobs/matching.js";
import { operationJobs } from "./jobs/operations.js";
import { readingJobs } from "./jobs/reading.js";
import { resolvingJobs } from "./jobs/resolving.js";
import { viewJobs } from "./jobs/views.js";
import { webJobs } from "./jobs/web.js";
import { inputsOf, SHAPES } from "./shapes.js";

const GROUPS = [
  readingJobs,
  operationJobs,
  resolvingJobs,
  viewJobs,
  editingJobs,
  webJobs,
  matchingJobs,
];

/**
 * Returns a contest for each job and shape, even if the shape does not apply to the job. Every side
 * starts from text, so that none can reuse a parsed value. A job with `available: false` is
 * skipped, because this build lacks the feature.
 */
export function matrixCells(corpus) {
  const columns = SHAPES.map((shape) => ({ shape: shape.name, inputs: inputsOf(shape, corpus) }));
  return GROUPS.flatMap((jobsOf) => jobsOf(corpus))
    .filter(({ available = true }) => available)
    .flatMap((job) => columns.map((column) => ({ ...job, ...column })));
}
