// The peer of `urikit normalize --table`: csv-parse, the native URL and csv-stringify.
import { pipeline } from "node:stream/promises";
import { parse } from "csv-parse";
import { stringify } from "csv-stringify/sync";

async function* normalize(rows) {
  let batch = [];
  let isHeader = true;
  for await (const row of rows) {
    if (!isHeader) row[1] = new URL(row[1]).href;
    isHeader = false;
    if (batch.push(row) < 1000) continue;
    yield stringify(batch);
    batch = [];
  }
  yield stringify(batch);
}

await pipeline(process.stdin, parse(), normalize, process.stdout);
