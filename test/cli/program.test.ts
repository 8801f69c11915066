import { expect, test } from "vitest";
import manifest from "../../package.json";
import { urikit, urikitProcess } from "../support/command.js";
import cases from "./cases.json";

const joinLines = (lines = []) => lines.map((line) => `${line}\n`).join("");

test.concurrent.each(cases)("$name", async ({ args, input, files, stdout, stderr, status = 0 }) => {
  expect(await urikit(args, { input, files })).toEqual({
    stdout: joinLines(stdout),
    stderr: joinLines(stderr),
    status,
  });
});

test.each([["--version"], ["-V"], ["validate", "-V"], ["edit", "--sort-params", "--version"]])(
  "%s %s prints the version",
  async (...args) => {
    expect(await urikit(args)).toEqual({
      stdout: `${manifest.version}\n`,
      stderr: "",
      status: 0,
    });
  },
);

test("--help has an example for each command, and each one works", async () => {
  const { stdout, stderr } = await urikit(["--help"]);
  const examples = stdout.match(/(?<=^ {2}urikit ).*/gm);
  expect([examples.length, stderr]).toEqual([16, ""]);
  for (const example of examples) {
    const words = example.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ""));
    expect(await urikit(words)).toEqual({
      stdout: expect.stringMatching(/\S/),
      stderr: "",
      status: 0,
    });
    expect((await urikit([example.split(" ")[0], "--help"])).stdout).toContain(example);
  }
});

test.each([
  [["normalize", "x:a"], []],
  [["get", "{host}", "//h"], []],
  [["get", "{domain}", "//h"], ["tldts"]],
  [["to-uri", "//é"], ["tr46"]],
  [["clean", "//h"], []],
  [["clean", "--encoding", "utf-16le"], []],
  [["clean", "--encoding", "euc-kr"], ["@exodus"]],
  [["extract", "https://h/ [a](b)"], []],
  [["extract", "--from", "markdown", "[a](b)"], ["markdown-it"]],
  [["extract", '<p style="color:red">'], []],
  [["extract", '<p style="a:url(b)">'], ["css-tokenizer"]],
  [
    ["explain", "data:,a"],
    ["tldts", "whatwg-mimetype"],
  ],
])("%j loads only the large modules that it needs", async (args, expected) => {
  const report = `import { createRequire } from "node:module";
    process.on("exit", () => console.error(Object.keys(createRequire("/").cache).join()));`;
  const { stderr } = await urikitProcess(args, {
    nodeFlags: ["--import", `data:text/javascript,${encodeURIComponent(report)}`],
  });
  expect(
    ["tldts", "tr46", "whatwg-mimetype", "markdown-it", "css-tokenizer", "@exodus"].filter((name) =>
      stderr.includes(name),
    ),
  ).toEqual(expected);
});

test("no line of help is wider than 80 columns", async () => {
  const helpOf = async (...args) => (await urikit([...args, "--help"])).stdout.split("\n");
  const main = await helpOf();
  const names = main.flatMap((line) => /^ {2}urikit (\S+)/.exec(line)?.[1] ?? []);
  const pages = await Promise.all(names.map((name) => helpOf(name)));
  expect(names).toHaveLength(16);
  expect([main, ...pages].flat().filter(({ length }) => length > 80)).toEqual([]);
});

test.each([
  ["clean", "ignores case", "https://h/?q=1\n"],
  ["edit", "case-sensitive", "https://h/?REF=a&q=1\n"],
])("the help of %s says that --remove-param %s, and it is true", async (name, claim, stdout) => {
  expect((await urikit([name, "--help"])).stdout.replace(/\s+/g, " ")).toContain(claim);
  expect((await urikit([name, "--remove-param", "ref", "https://h/?REF=a&q=1"])).stdout).toBe(
    stdout,
  );
});
