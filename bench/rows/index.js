// The jobs that are reported as single rows, outside the matrix. Either their input is not a URL,
// or they run a job of the matrix on special inputs.
import { editingRows } from "./editing.js";
import { hostRows } from "./hosts.js";
import { logRows } from "./logs.js";
import { nestedRows } from "./nested.js";
import { operationRows } from "./operations.js";
import { readingRows } from "./reading.js";
import { schemeRows } from "./schemes.js";
import { templateRows } from "./templates.js";
import { webRows } from "./web.js";

const GROUPS = [
  readingRows,
  operationRows,
  editingRows,
  templateRows,
  hostRows,
  webRows,
  logRows,
  schemeRows,
  nestedRows,
];

export const singleRows = (corpus) => GROUPS.flatMap((rowsOf) => rowsOf(corpus));
