import { execSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json";

const folder = mkdtempSync(join(tmpdir(), "urikit-package-"));
const tarball = join(folder, `urikit-${manifest.version}.tgz`);
const run = (command, cwd = folder) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  run(`npm pack --pack-destination "${folder}"`, process.cwd());
  writeFileSync(join(folder, "package.json"), "{}");
  // 5.5 is from before `Uint8Array` had a type parameter.
  run(`npm install "${tarball}" typescript@5.5`);
});

afterAll(() => rmSync(folder, { recursive: true }));

const USES = {
  urikit: ['entry.normalizeURI("X://H")', "x://h"],
  "urikit/ajv": ['entry.uriResolver.resolve("a/b", "c")', "a/c"],
  "urikit/domain": ['entry.registrableDomain("a.b.co.uk")', "b.co.uk"],
  "urikit/grammar": ['entry.parse("x:a").path', "a"],
  "urikit/idna": ['entry.toASCII("ä")', "xn--4ca"],
  "urikit/murl": ['new entry.Murl("//a.b.com").domain', "b.com"],
  "urikit/query": ['entry.nestPairs([["a[b]", "c"]]).a.b', "c"],
  "urikit/schemes": ['entry.parseDataURI("data:a/b;base64,Yw").text()', "c"],
  "urikit/template": ['new entry.URITemplate("{a}").expand({ a: "b c" })', "b%20c"],
  "urikit/web": ['entry.withDefaultScheme("h")', "https://h"],
};

function evaluate(file, source, flags = "") {
  writeFileSync(join(folder, file), source);
  return run(`node ${flags} ${file}`).trim();
}

test("every entry point is tried here", () => {
  const entries = Object.keys(manifest.exports).map((path) => `urikit${path.slice(1)}`);
  expect([...Object.keys(USES), "urikit/package.json"]).toEqual(entries);
});

test.each(Object.entries(USES))(
  "%s works by import, by require and as CommonJS",
  (name, [use, result]) => {
    const required = `const entry = require("${name}"); console.log(${use});`;
    expect(evaluate("use.mjs", `import * as entry from "${name}"; console.log(${use});`)).toBe(
      result,
    );
    expect(evaluate("use.cjs", required)).toBe(result);
    // As Jest loads it, which cannot require() an ES module.
    expect(evaluate("use.cjs", required, "--no-experimental-require-module")).toBe(result);
  },
);

test("require gives the same classes as import", () => {
  const source = 'import("urikit").then(({ URI }) => console.log(URI === require("urikit").URI));';
  expect(evaluate("same.cjs", source)).toBe("true");
});

test("every entry point throws the one URIKitError", () => {
  const source = `import { URIKitError } from "urikit"; import { parseURN } from "urikit/schemes";
    try { parseURN("x:") } catch (error) { console.log(error instanceof URIKitError) }`;
  expect(evaluate("shared.mjs", source)).toBe("true");
});

test.each([
  ["5.5", "node_modules/typescript"],
  ["of this project", resolve("node_modules/typescript")],
])("a user's declarations can name every result, with TypeScript %s", (_version, home) => {
  cpSync("test/package/consumer", folder, { recursive: true });
  const flags =
    "--strict --declaration --emitDeclarationOnly --outDir out --module nodenext --target es2022";
  const { stdout, status } = spawnSync(`node "${home}/bin/tsc" ${flags} user.mts`, {
    cwd: folder,
    shell: true,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test("the command is installed", () => {
  expect(run("node_modules/.bin/urikit normalize X://H")).toBe("x://h\n");
  expect(run("node_modules/.bin/urikit extract '<a href=x:y>'")).toBe("x:y\n");
  expect(run("node_modules/.bin/urikit --version")).toBe(`${manifest.version}\n`);
});

test.each(["publint run --strict", "attw"])("%s finds no fault", (tool) => {
  expect(run(`npx --no ${tool.replace(" ", " -- ")} "${tarball}"`, process.cwd())).toMatch(
    /All good|No problems found/,
  );
});
