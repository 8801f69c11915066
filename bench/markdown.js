/** Returns a Markdown table, padded so that its columns also line up in a terminal. */
export function table(headings, rows) {
  const widths = headings.map((_, n) =>
    Math.max(...[headings, ...rows].map((row) => row[n].length)),
  );
  const rule = widths.map((width) => "-".repeat(width));
  const line = (cells) => `| ${cells.map((cell, n) => cell.padEnd(widths[n])).join(" | ")} |`;
  return [headings, rule, ...rows].map(line).join("\n");
}
