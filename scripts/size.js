// Bundles parts of the built package as an application would, and fails if a bundle is larger than
// its guard. A guard is a size limit that catches accidents, such as an import that prevents tree
// shaking. It is not a budget: if clear code exceeds a guard, raise the guard.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/**
 * Each row has the imported names, the entry point, the guard in bytes, and the packages that the
 * bundle may include.
 */
const GUARDS = [
  ["{ isValidURI }", "urikit", 2_500],
  ["{ resolve }", "urikit", 9_000],
  ["{ Query }", "urikit", 8_500],
  ["{ URI }", "urikit", 20_000],
  ["{ parseURI, normalizeURI, resolve }", "urikit", 15_000],
  ["*", "urikit", 28_000],
  ["{ URITemplate }", "urikit/template", 12_000],
  ["{ fileURIToPath }", "urikit/schemes", 8_000],
  ["{ parseDataURI }", "urikit/schemes", 12_000, ["whatwg-mimetype"]],
  ["*", "urikit/domain", 70_000, ["tldts", "tldts-core"]],
  ["*", "urikit/idna", 90_000, ["tr46", "punycode"]],
];

/**
 * Returns the minified and gzipped size of a bundle, and the packages that it includes code from.
 */
async function measure(names, entry) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from "${entry}";`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const packages = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
  return { bytes: gzipSync(outputFiles[0].contents).length, packages: [...new Set(packages)] };
}

for (const [names, entry, guard, allowed = []] of GUARDS) {
  const { bytes, packages } = await measure(names, entry);
  const unexpected = packages.filter((name) => !allowed.includes(name));
  const label = `${names} from ${entry}`;
  console.log(`${label.padEnd(48)} ${String(bytes).padStart(6)} bytes, guard ${guard}`);
  if (bytes > guard) console.error(`  is ${bytes - guard} bytes over its guard`);
  if (unexpected.length > 0) console.error(`  imports ${unexpected.join(", ")}`);
  if (bytes > guard || unexpected.length > 0) process.exitCode = 1;
}
