import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

test.each([
  [["get", "{domain}", "example.com", "localhost:3000"], "\n\n", /--default-scheme/],
  [["to-uri", "bücher.example/a"], "b%C3%BCcher.example/a\n", /--default-scheme/],
  [["normalize", "links.csv"], "links.csv\n", /links.csv is a file.*--file/],
  [
    ["normalize", "--file", "a.txt", "links.csv"],
    "links.csv\nx:a\n",
    /links.csv is a file.*--file/,
  ],
  [["edit", "--remove-param", "utm_*,gclid", "?gclid=1"], "?gclid=1\n", /repeat the option/],
  [["clean", "--remove-param", "a,b", "?a=1"], "?a=1\n", /repeat the option/],
  [["normalize", "-f", "words.txt"], "hello\n", /words.txt: no URL was found/],
])("%j keeps its output, with one notice", async (args, stdout, notice) => {
  const result = await urikit(args, {
    files: { "links.csv": "", "a.txt": "x:a", "words.txt": "hello" },
  });
  expect(result).toMatchObject({ stdout, status: 0 });
  expect(result.stderr.split("\n")).toEqual([expect.stringMatching(notice), ""]);
});

test("a placeholder gets no default scheme", async () => {
  expect(await urikit(["clean", "--default-scheme", "https", "N/A", "h"])).toEqual({
    stdout: "https://h/\n",
    stderr: "argument:1:1: this is a placeholder for a missing value, not a host\n",
    status: 1,
  });
});

test("an IP address with a port gets the notice about --default-scheme", async () => {
  expect((await urikit(["normalize", "1.2.3.4:80"])).stderr).toContain("--default-scheme");
});

test.each([
  ["a change", "X:b", "x:b\n", ""],
  ["spaces", " x:b\u00a0", "x:b\n", ""],
  ["a blank line", "", "", ""],
  ["an error", "x://h:p", "", expect.stringMatching(/^stdin:3:7: /)],
  ["a host", "example.com/a", "example.com/a\n", expect.stringContaining("--default-scheme")],
])(
  "normalize handles %s among lines that are already normal",
  async (_name, line, printed, stderr) => {
    const result = await urikit(["normalize"], { input: `x:a\nx:a\n${line}\nx:a\n` });
    expect(result).toMatchObject({ stdout: `x:a\nx:a\n${printed}x:a\n`, stderr });
  },
);

test.each([
  [["--unique"], "x:a\nx:b\nx:a\n", "x:a\nx:b\n"],
  [["--default-scheme", "x"], "x://a\nx://a\nb\n", "x://a\nx://a\nx://b\n"],
  [["--scheme-based"], "x:a\nx:a\nhttp://h\n", "x:a\nx:a\nhttp://h/\n"],
  [["--file", "a"], "word\nword\nx:a\n", "word\nword\nx:a\n"],
])(
  "normalize %j still applies after lines that are already normal",
  async (flags, input, stdout) => {
    const result = await urikit(["normalize", ...flags], { input, files: { a: input } });
    expect(result).toEqual({ stdout, stderr: "", status: 0 });
  },
);
