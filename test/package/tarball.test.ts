import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import manifest from "../../package.json";
import { evaluate, filesIn, LINTERS, LOADERS, run, tarballIn, USES } from "./tools.js";

const project = inject("project");
const installed = join(project, "node_modules/urikit");
const entries = Object.keys(USES).map((path) => `urikit${path}`);

test("the package tests cover every entry point", () => {
  const exported = Object.keys(manifest.exports).map((path) => `urikit${path.slice(1)}`);
  expect([...entries, "urikit/package.json"]).toEqual(exported);
});

describe.each(LOADERS)("when loaded with $way", (loader) => {
  test.each(Object.entries(USES))("urikit%s works", (path, [use, result]) => {
    const body = `const entry = await load("urikit${path}"); return ${use};`;
    expect(evaluate(project, loader, body)).toBe(result);
  });

  test("all entry points share one URIKitError class", () => {
    const body = `const [{ URIKitError }, { parseURN }, { URITemplate }] = await Promise.all(
        ["urikit", "urikit/schemes", "urikit/template"].map((name) => load(name)));
      return [() => parseURN("x:"), () => new URITemplate("{")].map((fail) => {
        try { fail() } catch (error) { return error instanceof URIKitError }
      });`;
    expect(evaluate(project, loader, body)).toEqual([true, true]);
  });

  test("the build preserves the name of every exported class", () => {
    const body = `const modules = await Promise.all(${JSON.stringify(entries)}.map((name) => load(name)));
      return modules.flatMap(Object.entries)
        .filter(([, value]) => typeof value === "function" && String(value).startsWith("class"))
        .map(([key, { name }]) => [key, name]);`;
    const classes = evaluate(project, loader, body);
    expect(classes).toContainEqual(["URI", "URI"]);
    expect(classes.filter(([key, name]) => key !== name)).toEqual([]);
  });

  test("console.log and stack traces show a class by its name", () => {
    const body = `const { URI, URIBuilder } = await load("urikit");
      const shown = [new URI("x:a"), new URIBuilder()].map((value) => require("node:util").inspect(value));
      Error.stackTraceLimit = 50;
      try { new URI("//[") } catch ({ stack }) { return [...shown, stack] }`;
    expect(evaluate(project, loader, body)).toEqual([
      expect.stringMatching(/^URI\b/),
      expect.stringMatching(/^URIBuilder\b/),
      expect.stringContaining("at new URI ("),
    ]);
  });
});

test.each(["esm", "node", "cjs"])(
  "in dist/%s, the build preserves the names of internal classes",
  (form) => {
    const classesIn = (folder, extension) =>
      filesIn(join(installed, folder))
        .filter((file) => file.endsWith(extension) && !file.startsWith("cli/"))
        .flatMap((file) => [
          ...readFileSync(join(installed, folder, file), "utf8").matchAll(
            /^(?:export )?(?:abstract )?(?:var (\S+) = )?class (?:extends |([\w$]+))?/gm,
          ),
        ])
        .map(([, variable, own]) => own ?? variable);
    expect(classesIn("src", ".ts")).toContain("Store");
    expect(classesIn(`dist/${form}`, ".js").sort()).toEqual(classesIn("src", ".ts").sort());
  },
);

test("require returns the same classes as import", () => {
  const body = 'return (await import("urikit")).URI === require("urikit").URI;';
  expect(evaluate(project, LOADERS[0], body)).toBe(true);
});

test.each([
  "node_modules/.bin/urikit",
  "node node_modules/urikit/dist/node/cli/main.js",
  "node node_modules/urikit/dist/esm/cli/main.js",
])("the command runs as %s", (urikit) => {
  expect(run(`${urikit} normalize X://H`, project)).toBe("x://h\n");
  expect(run(`${urikit} normalize --idna //ä.test`, project)).toBe("//xn--4ca.test\n");
  expect(run(`${urikit} extract '<a href=x:y>'`, project)).toBe("x:y\n");
  expect(run(`${urikit} --version`, project)).toBe(`${manifest.version}\n`);
});

test("the tarball has no install script", () => {
  const { scripts } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  expect(Object.keys(scripts).filter((name) => /install|prepare/.test(name))).toEqual([]);
});

test("packing leaves package.json unchanged", () => {
  expect(readFileSync("package.json", "utf8")).toBe(inject("manifestBeforePacking"));
});

test.each(LINTERS)("%s reports no problems in urikit", (_name, command, successMessage) => {
  const tarball = tarballIn(inject("folder"), "urikit");
  expect(run(`npx --no ${command} "${tarball}"`, ".")).toContain(successMessage);
});
