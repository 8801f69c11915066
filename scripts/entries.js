// Reads package.json, and the entry points in its `exports` field.
import { readFileSync } from "node:fs";
import { posix } from "node:path";

export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * The entry points. `subpath` is the key in `exports`, such as "./web". `conditions` maps each
 * export condition to a file. `module` is the path in `src/` and in each form of `dist/`, without
 * an extension, such as "web/index".
 */
export const ENTRIES = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.import)
  .map(([subpath, conditions]) => ({ subpath, conditions, module: posix.join(subpath, "index") }));
