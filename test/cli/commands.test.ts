import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { MAIN, urikit } from "../support/command.js";
import cases from "./cases.json";

const joinLines = (lines = []) => lines.map((line) => `${line}\n`).join("");

test.concurrent.each(cases)("$name", async ({ args, input, files, stdout, stderr, status = 0 }) => {
  expect(await urikit(args, { input, files })).toEqual({
    stdout: joinLines(stdout),
    stderr: joinLines(stderr),
    status,
  });
});

test("--version prints the package's", async () => {
  expect(await urikit(["--version"])).toEqual({
    stdout: `${manifest.version}\n`,
    stderr: "",
    status: 0,
  });
});

test("--help has an example for each command, and each one works", async () => {
  const { stdout, stderr } = await urikit(["--help"]);
  const examples = stdout.match(/(?<=^ {2}urikit ).*/gm);
  expect([examples.length, stderr]).toEqual([13, ""]);
  for (const example of examples) {
    expect(execSync(`"${process.execPath}" "${MAIN}" ${example}`, { encoding: "utf8" })).toMatch(
      /\S/,
    );
    expect((await urikit([example.split(" ")[0], "--help"])).stdout).toContain(example);
  }
});

test.each([
  [["normalize", "x:a"], []],
  [["get", "{host}", "//h"], []],
  [["get", "{domain}", "//h"], ["tldts"]],
  [["to-uri", "//é"], ["tr46"]],
])("%j loads only the large modules that it needs", async (args, expected) => {
  const report = `import { createRequire } from "node:module";
    process.on("exit", () => console.error(Object.keys(createRequire("/").cache).join()));`;
  const { stderr } = await urikit(args, {
    nodeFlags: ["--import", `data:text/javascript,${encodeURIComponent(report)}`],
  });
  expect(["tldts", "tr46"].filter((name) => stderr.includes(name))).toEqual(expected);
});
