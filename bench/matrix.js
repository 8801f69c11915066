// Crosses the jobs with the shapes.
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
 * A contest for each job and shape, whether or not it applies. Every side starts from text, so that
 * none can keep what it has read. A job with `available: false` is one that this build lacks.
 */
export function matrixCells(corpus) {
  const columns = SHAPES.map((shape) => ({ shape: shape.name, inputs: inputsOf(shape, corpus) }));
  return GROUPS.flatMap((jobsOf) => jobsOf(corpus))
    .filter(({ available = true }) => available)
    .flatMap((job) => columns.map((column) => ({ ...job, ...column })));
}
