import { expect, test } from "vitest";
import { urikit } from "../support/command.js";

const BASE = ["--base", "https://h/d/"];

test.each([
  ["id,body\n1,## Intro\n2,## Usage\n", '1 "id", 2 "body"'],
  ["name;color\nred;#ff0000\nblue;#0000ff\n", '1 "name", 2 "color"'],
  ['{"a":{"u":"https://h/"}}\n{"a":{"u":"https://i/"}}\n', '1 "a"; or use urikit extract'],
  ['{"urls":["https://h/"]}\n{"urls":[]}\n', '1 "urls"; or use urikit extract'],
])("%j has no column of URLs, and is refused once from a pipe too", async (input, columns) => {
  expect(await urikit(["normalize"], { input })).toEqual({
    stdout: "",
    stderr: `urikit: stdin: no column seems to hold URLs; choose one with --column: ${columns}\n`,
    status: 2,
  });
});

test.each(["tag:a,b\ngeo:1,2\n", "g;x\ng;y\n", "a,b\nc/d,2\n"])(
  "%j stays a list",
  async (input) => {
    expect(await urikit(["normalize"], { input })).toMatchObject({ stdout: input, status: 0 });
  },
);

test.each(["example.com/a 301\nexample.com/b 404\n", "https://h/a\nhttps://h/b # mine\n"])(
  "%j as a list gets the notice for several values",
  async (input) => {
    const { stderr } = await urikit(["normalize", "--default-scheme", "https"], { input });
    expect(stderr.match(/^urikit: .*/gm)).toEqual([expect.stringMatching(/--delimiter space$/)]);
  },
);

test("a second table whose header looks like a path is left as it is", async () => {
  const input = "url,n\n/a,1\n/b,1\n\nSource/Medium,Visits\nbing/cpc,2\ngoogle / cpc,1\n";
  const { stdout, stderr, status } = await urikit(["normalize", "--table"], { input });
  expect([stdout, status]).toEqual([input, 1]);
  expect(stderr).toMatch(/^stdin:5:1: after a blank line/);
});

test.each([
  ["<ann> see https://h/?a&copy=1 <https://h/b/>\n", "https://h/?a&copy=1\nhttps://h/b/\n"],
  ["<ann@h.example> wrote: <https://h/a>\n", "https://h/a\n"],
  ["<p> see\n<a href=a>", "https://h/d/a\n"],
  ["<p> see https://h/?a&amp;b</p>", "https://h/?a&b\n"],
  ['[17] {"u":"https:\\/\\/h\\/a"}\n', "https://h/a\n"],
  ["[1]: ../a.md\n[2]: https://h/b!\n", "https://h/a.md\nhttps://h/b!\n"],
  ['<!doctype html><a href="a">[b](c.md)</a>', "https://h/d/a\n"],
  [[Buffer.from('@charset "windows-1251";a{b:url(\xe4\xe0)}', "latin1")], "https://h/d/да\n"],
])("extract is not misled by the start of %j", async (input, stdout) => {
  expect(await urikit(["extract", ...BASE], { input })).toEqual({ stdout, stderr: "", status: 0 });
});

test("Markdown that starts with HTML gets a notice, whose remedy works", async () => {
  const input = '<p align="center"><img src="a.png"></p>\n\n[b](b.md)\n';
  expect(await urikit(["extract", ...BASE], { input })).toMatchObject({
    stdout: "https://h/d/a.png\n",
    stderr: "urikit: stdin: read as --from html; if it is Markdown, give --from markdown\n",
  });
  const { stdout } = await urikit(["extract", ...BASE, "--from", "markdown"], { input });
  expect(stdout).toBe("https://h/d/a.png\nhttps://h/d/b.md\n");
});
