// Helpers for the package tests: functions that run a user's code, and a sample call for each entry
// point.
import { execSync, spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { manifest } from "../../scripts/entries.js";

export const run = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

export const tarballIn = (folder, name) => join(folder, `${name}-${manifest.version}.tgz`);

/** Returns the paths of all the files under a folder, relative to that folder. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll("\\", "/"));

/** Maps the subpath of each entry point to a sample expression and its expected result. */
export const USES = {
  "": ['entry.normalizeURI("X://H")', "x://h"],
  "/ajv": ['entry.uriResolver.resolve("a/b", "c")', "a/c"],
  "/domain": ['entry.registrableDomain("a.b.co.uk")', "b.co.uk"],
  "/grammar": ['entry.parse("x:a").path', "a"],
  "/idna": ['entry.toASCII("ä")', "xn--4ca"],
  "/murl": ['new entry.Murl("//a.b.com").domain', "b.com"],
  "/query": ['entry.nestPairs([["a[b]", "c"]]).a.b', "c"],
  "/schemes": ['entry.parseDataURI("data:a/b;base64,Yw").text()', "c"],
  "/template": ['new entry.URITemplate("{a}").expand({ a: "b c" })', "b%20c"],
  "/web": ['entry.withDefaultScheme("h")', "https://h"],
};

/** The ways to load a package. Together they cover every form of the build. */
export const LOADERS = [
  { way: "import", load: "(name) => import(name)", flags: [] },
  { way: "require", load: "require", flags: [] },
  // This imitates Jest, which cannot require() an ES module.
  { way: "CommonJS", load: "require", flags: ["--no-experimental-require-module"] },
  { way: "a bundler's condition", load: "(name) => import(name)", flags: ["-C", "module"] },
];

/**
 * Runs `body` as an async function in a project, and returns its result. The body can call
 * `load(name)` to load a package.
 */
export function evaluate(project, { load, flags }, body) {
  const source = `(async (load) => { ${body} })(${load})
    .then((result) => console.log(JSON.stringify(result)))`;
  const options = { cwd: project, encoding: "utf8", input: source };
  const { stdout, stderr, status } = spawnSync(process.execPath, flags, options);
  if (status !== 0 || stderr !== "") throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Returns the version and folder of each TypeScript compiler to test a user's code with. */
export const compilersIn = (project) => [
  ...["5.5", "5.7", "5.9"].map((version) => [
    version,
    join(project, `node_modules/typescript-${version}`),
  ]),
  ["of this project", join(process.cwd(), "node_modules/typescript")],
];

/** Compiles files in strict mode. This also checks the package's declaration files. */
export function compile(project, compiler, files) {
  const flags = `--strict --declaration --emitDeclarationOnly --outDir out --target es2022`;
  const args = [join(compiler, "bin/tsc"), ...`${flags} --module nodenext`.split(" "), ...files];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
  return { stdout, status };
}

/**
 * The tools that check a tarball's manifest and types: the name, the command, and the message that
 * it prints on success.
 */
export const LINTERS = [
  ["publint", "publint -- run --strict", "All good"],
  ["attw", "attw", "No problems found"],
];
