// Usage: npm run pack:core [-- FOLDER]
// Packs urikit-core from the build in dist/: the entries that need no dependency, and nothing else.
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { ENTRIES, manifest } from "./entries.js";

const NAME = `${manifest.name}-core`;

/** The fields of the main manifest that are about what is left out. */
const LEFT_OUT = ["bin", "files", "scripts", "dependencies", "devDependencies"];

/** The last line of a compiled file names its map. Some tools warn when that is missing. */
const MAP_COMMENT = "//# sourceMappingURL=";

/** The files that an entry loads in any of its forms, and whether one of them imports a package. */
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

/** The declaration files that the entries' types reach. */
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
    ...pick(manifest, (field) => !LEFT_OUT.includes(field)),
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

The entries of ${manifest.name} that need no dependency:

${list}

The package \`${manifest.name}\` has the other entries, the command, and the manual for both.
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
