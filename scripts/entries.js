// The package's manifest, and its entry points as `exports` lists them.
import { readFileSync } from "node:fs";
import { posix } from "node:path";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * For each entry: its key in `exports` ("./web"), the file of each condition, and the path of its
 * module in `src/` and in each form of `dist/`, without an ending ("web/index").
 */
export const ENTRIES = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.import)
  .map(([subpath, conditions]) => ({ subpath, conditions, module: posix.join(subpath, "index") }));
