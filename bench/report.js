// Writes the results of speed.js as Markdown.
import { table } from "./markdown.js";
import { SHAPES } from "./shapes.js";
import { median, NS_PER_MS } from "./timing.js";

const TITLES = {
  matrix: "The matrix",
  repeated: "Repeated on one value",
  rows: "Single rows",
  processes: "Whole processes",
};

function ratioText(ratio) {
  if (ratio < 0.01) return ratio.toFixed(3).slice(1);
  return ratio.toFixed(ratio < 9.995 ? 2 : 0);
}

const timeText = (ns) =>
  ns < 10 * NS_PER_MS
    ? `${Math.round(ns).toLocaleString("en")} ns`
    : `${Math.round(ns / NS_PER_MS)} ms`;
const labelOf = ({ name, wraps }) => (wraps ? `${name} †` : name);
const distinct = (values) => [...new Set(values)];

const FIGURES = ["Ratio", "urikit", "Peer", "Fastest peer"];

function figuresOf({ ratio, ns, peers: [fastest] }) {
  return [ratioText(ratio), timeText(ns), timeText(fastest.ns), fastest.name];
}

function worstCells(cells, count) {
  const worst = cells.toSorted((a, b) => a.ratio - b.ratio).slice(0, count);
  const rows = worst.map((cell) => [labelOf(cell), cell.shape, ...figuresOf(cell)]);
  return table(["Job", "Shape", ...FIGURES], rows);
}

function grid(cells) {
  const shapes = SHAPES.filter(({ name }) => cells.some((cell) => cell.shape === name));
  const rows = distinct(cells.map(labelOf)).map((label) => {
    const own = cells.filter((cell) => labelOf(cell) === label);
    const ratios = shapes.map(({ name }) => own.find((cell) => cell.shape === name)?.ratio);
    return [label, ...ratios.map((ratio) => (ratio === undefined ? "" : ratioText(ratio)))];
  });
  const key = shapes
    .filter(({ heading, name }) => heading !== name)
    .map(({ heading, name }) => `\`${heading}\` ${name}`);
  const headings = ["Job", ...shapes.map(({ heading }) => heading)];
  return `${table(headings, rows)}\n\n${key.join("; ")}`.trimEnd();
}

function list(results) {
  const rows = results.map((result) => {
    const others = result.peers.slice(1).map(({ name, ratio }) => `${name} ${ratioText(ratio)}`);
    return [labelOf(result), ...figuresOf(result), others.join("; ")];
  });
  return table(["Job", ...FIGURES, "Other peers"], rows);
}

/**
 * Returns a table of means. Each part has its own, so that a single row with a slow peer cannot
 * raise the mean of the matrix.
 */
function means(parts) {
  const rows = parts.map(([part, results]) => {
    const ratios = results.map(({ ratio }) => ratio);
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    const counts = [
      ratios,
      ratios.filter((ratio) => ratio > 1),
      ratios.filter((ratio) => ratio < 0.5),
    ];
    return [
      TITLES[part],
      ratioText(mean),
      ratioText(median(ratios)),
      ...counts.map(({ length }) => `${length}`),
    ];
  });
  return table(["Part", "Geometric mean", "Median", "Ratios", "Above 1", "Under 0.5"], rows);
}

function everydaySections({ jobs, bytes }) {
  const speeds = jobs.map((job) => [
    job.name,
    ...[job.ratio, job.medianKept, job.worstKept].map(ratioText),
    timeText(job.ns),
    timeText(job.peers[0].ns),
  ]);
  const sizes = bytes.map(({ kind, urikit, URL }) => [
    kind,
    urikit.toFixed(0),
    URL.toFixed(0),
    ratioText(urikit / URL),
  ]);
  return [
    "## Everyday jobs",
    table(["Job", "New process", "After keeping values", "Worst order", "urikit", "URL"], speeds),
    table(["Kept value", "urikit, bytes", "URL, bytes", "Ratio of sizes"], sizes),
  ];
}

export function report({ everyday, results, memory, checksum }, worstCount) {
  const parts = Object.entries(results).filter(([, { length }]) => length > 0);
  const sections = parts.flatMap(([part, own]) =>
    part === "matrix"
      ? ["## The worst cells", worstCells(own, worstCount), `## ${TITLES[part]}`, grid(own)]
      : [`## ${TITLES[part]}`, list(own)],
  );
  const peaks = memory.map(({ rows, mb }) => `${mb.toFixed(0)} MB for ${rows} rows`);
  if (peaks.length > 0) sections.push(`Peak memory of \`normalize --table\`: ${peaks.join(", ")}`);
  return [
    ...(everyday ? everydaySections(everyday) : []),
    ...sections,
    "## Means",
    means(parts),
    "A ratio is how many times as fast urikit is as the fastest peer, and a time is for one input.\n" +
      `† marks a job that only wraps a library or a built-in. Checksum: ${checksum}`,
  ].join("\n\n");
}
