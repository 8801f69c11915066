// Usage: npm run pack:core [-- FOLDER]
// Packs urikit-core from the build in dist/. It contains only the entry points that need no
// dependency.
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { ENTRIES, manifest } from "./entries.js";

const NAME = `${manifest.name}-core`;

/** The fields of package.json that describe things that urikit-core does not contain. */
const OMITTED_FIELDS = ["bin", "files", "scripts", "dependencies", "devDependencies"];

/**
 * The last line of a compiled file names its source map. urikit-core has no maps, so that line is
 * removed. Otherwise some tools would warn about the missing map.
 */
const MAP_COMMENT = "//# sourceMappingURL=";

/**
 * Finds the files that any form of an entry point loads, and whether any of them imports a package.
 */
async function trace(entry) {
  const { metafile } = await build({
    entryPoints: [...new Set(Object.values(entry.conditions))],
    bundle: true,
    packages: "external",
    format: "esm",
    outdir: "unwritten",
    write: false,
    metafile: true,
  });
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const needsPackage = imports.some(({ external, path }) => external && path !== "<runtime>");
  return { ...entry, files: Object.keys(metafile.inputs), needsPackage };
}

/** Returns the declaration files that the types of the entry points depend on. */
function declarationsOf(entries) {
  const roots = entries.map(({ conditions }) => conditions.import.replace(/js$/, "d.ts"));
  const command = `tsc --ignoreConfig --listFilesOnly --module nodenext ${roots.join(" ")}`;
  return execSync(command, { encoding: "utf8" })
    .split(/\r?\n/)
    .map((file) => relative(".", file))
    .filter((file) => file.startsWith(`dist${sep}`));
}

const pick = (record, keep) =>
  Object.fromEntries(Object.entries(record).filter(([key]) => keep(key)));

function manifestOf(entries) {
  const subpaths = [...entries.map(({ subpath }) => subpath), "./package.json"];
  return {
    ...pick(manifest, (field) => !OMITTED_FIELDS.includes(field)),
    name: NAME,
    description: `${manifest.description}, with no dependencies`,
    exports: pick(manifest.exports, (subpath) => subpaths.includes(subpath)),
    typesVersions: {
      "*": pick(manifest.typesVersions["*"], (name) => subpaths.includes(`./${name}`)),
    },
  };
}

function readmeOf(entries) {
  const list = entries.map(({ subpath }) => `- \`${NAME}${subpath.slice(1)}\``).join("\n");
  return `# ${NAME}

The entry points of ${manifest.name} that need no dependency:

${list}

The package \`${manifest.name}\` has the other entry points, the command, and the manual for both.
`;
}

function withoutMapComment(text) {
  const lastLine = text.trimEnd().lastIndexOf("\n") + 1;
  return text.startsWith(MAP_COMMENT, lastLine) ? text.slice(0, lastLine) : text;
}

function writePackage(folder, entries) {
  const code = entries.flatMap(({ files }) => files);
  const others = ["dist/cjs/package.json", "LICENSE"];
  for (const file of new Set([...code, ...declarationsOf(entries), ...others])) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), withoutMapComment(readFileSync(file, "utf8")));
  }
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifestOf(entries), null, 2)}\n`);
  writeFileSync(join(folder, "README.md"), readmeOf(entries));
}

const destination = resolve(process.argv[2] ?? ".");
const traced = await Promise.all(ENTRIES.map(trace));
const standalone = traced.filter(({ needsPackage }) => !needsPackage);
const folder = mkdtempSync(join(tmpdir(), `${NAME}-`));
try {
  writePackage(folder, standalone);
  execSync(`npm pack --loglevel warn "${folder}"`, { cwd: destination, stdio: "inherit" });
} finally {
  rmSync(folder, { recursive: true });
}
