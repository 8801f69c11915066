// Usage: npm run fuzz [-- SECONDS [SEED]]
// Runs the property tests with new seeds until the time is up. If the corpora exist, the inputs
// include real URLs and mutations of them.
import fc from "fast-check";
import { propertiesOf } from "../test/properties/index.js";
import { anyText, mutated } from "../test/support/arbitraries.js";
import { hasShared, linesOf, readShared } from "../test/support/shared.js";

const [seconds = 60, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
if (!(seconds > 0) || !Number.isInteger(firstSeed))
  throw new Error("SECONDS must be a positive number, and SEED must be an integer");

function withRealURLs() {
  const files = ["web-urls.txt", "iris.txt", "base-and-href.tsv"];
  const lines = files.flatMap((name) => linesOf(readShared(`corpus/${name}`)));
  const texts = lines.map((line) => line.split("\t").at(-1));
  const real = fc.nat(texts.length - 1).map((index) => texts[index]);
  return fc.oneof({ arbitrary: anyText, weight: 3 }, real, mutated(real), mutated(mutated(real)));
}

if (!hasShared("corpus")) console.log("No corpora were found, so all text is generated.");
const passing = new Map(propertiesOf(hasShared("corpus") ? withRealURLs() : anyText));
const deadline = Date.now() + seconds * 1000;
let seed = firstSeed;
let cases = 0;
for (; Date.now() < deadline && passing.size > 0; seed++) {
  for (const [name, property] of passing) {
    const result = fc.check(property, { seed, numRuns: 1000 });
    cases += result.numRuns;
    if (!result.failed) continue;
    console.error(`FAILED: ${name}\n${fc.defaultReportMessage(result)}\n${result.errorInstance}\n`);
    passing.delete(name);
    process.exitCode = 1;
  }
}
console.log(`${cases} cases, seeds ${firstSeed} to ${seed - 1}, ${passing.size} properties passed`);
