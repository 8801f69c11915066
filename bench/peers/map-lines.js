import { createInterface } from "node:readline";

/** Prints the result of `map` for each line of standard input. The output is written in batches. */
export function mapLines(map) {
  let batch = "";
  createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })
    .on("line", (line) => {
      batch += `${map(line)}\n`;
      if (batch.length < 65536) return;
      process.stdout.write(batch);
      batch = "";
    })
    .on("close", () => process.stdout.write(batch));
}
