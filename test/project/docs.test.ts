import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { MAIN } from "../support/command.js";
import { blocksOf, bundle, PAGES, withChecks } from "../support/examples.js";
import { checkTypes } from "../support/types.js";

test.each(blocksOf("ts"))(
  "the example at $place returns the results that it shows",
  async ({ code }) => {
    const source = Buffer.from(await bundle(withChecks(code))).toString("base64");
    const { results } = await import(`data:text/javascript;base64,${source}`);
    expect(results).not.toEqual([]);
    expect(results.map(({ actual }) => actual)).toEqual(results.map(({ expected }) => expected));
  },
);

test("the examples pass the type checker", ({ onTestFinished }) => {
  // The folder is inside the package, so that the import "urikit" resolves to the package itself.
  const folder = ".examples";
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = blocksOf("ts").map(({ place, code }) => {
    const file = `${folder}/${place.replace(/\W/g, "-")}.ts`;
    writeFileSync(file, code);
    return file;
  });
  expect(checkTypes(files)).toEqual({ stdout: "", status: 0 });
});

const transcripts = blocksOf("console").flatMap(({ code }) => code.split(/^\$ /m).slice(1));

test.each(transcripts.map((transcript) => transcript.split("\n")))(
  "%s prints the output that the manual shows",
  (command, ...shown) => {
    const script = `urikit() { "${process.execPath}" "${MAIN}" "$@"; }; ${command} 2>&1`;
    expect(spawnSync("sh", ["-c", script], { encoding: "utf8" }).stdout).toBe(shown.join("\n"));
  },
);

test.each([...PAGES, "CONTRIBUTING.md"])("the links in %s point to files that exist", (page) => {
  const targets = readFileSync(page, "utf8").match(/(?<=\]\()[\w./-]+(?=[#)])/g) ?? [];
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

/** Returns the anchors that GitHub creates for a page: one for each heading and each `<a id>`. */
function anchorsOf(page) {
  const text = readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");
  const headings = (text.match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return [...headings, ...(text.match(/(?<=<a id=")[^"]+/g) ?? [])];
}

test.each([...PAGES, "CONTRIBUTING.md"])("the links in %s point to headings that exist", (page) => {
  const links = [...readFileSync(page, "utf8").matchAll(/\]\(([\w./-]*)#([^)]+)\)/g)];
  const broken = links.filter(
    ([, file, anchor]) => !anchorsOf(file ? join(dirname(page), file) : page).includes(anchor),
  );
  expect(broken.map(([, file, anchor]) => `${file}#${anchor}`)).toEqual([]);
});

test("every error code is documented", () => {
  const codes = /type ErrorCode =([^;]*)/
    .exec(readFileSync("src/core/syntax/errors.ts", "utf8"))[1]
    .match(/[\w-]+/g);
  const documented = readFileSync("docs/errors.md", "utf8").match(/(?<=^\| `)[a-z-]+(?=` \|)/gm);
  expect(documented.toSorted()).toEqual(codes.toSorted());
});
