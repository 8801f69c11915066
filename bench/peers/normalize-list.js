// The peer of `urikit normalize`: readline and the native URL, with its output written in batches.
import { createInterface } from "node:readline";

let batch = "";
createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })
  .on("line", (line) => {
    batch += `${new URL(line).href}\n`;
    if (batch.length < 65536) return;
    process.stdout.write(batch);
    batch = "";
  })
  .on("close", () => process.stdout.write(batch));
