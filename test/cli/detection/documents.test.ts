import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

const planIn = (stderr) => /^[^:\n]+: read as (.*)$/m.exec(stderr)?.[1];

const BASE = ["--base", "https://h/d/"];

test.each([
  ["a.htm", "x", "html"],
  ["a.html", "<?xml version='1.0'?>", "xml"],
  ["a.md", "<p>", "markdown"],
  ["a", "see [a](b.md)", "markdown"],
  ["a.js", "see [a](b.md)", "text"],
  ["a", "a { background: url(b.png) }", "css"],
  ["a", "[\n 1]", "json"],
  ["a", "<urn:a:b> <http://h/p> 1 .", "text"],
  ["a", "url;n\nhttp://h/;1", "table --delimiter ';'"],
])("extract reads %s with %j as %s", async (name, content, format) => {
  const { stderr } = await urikit(["extract", "--verbose", "-f", name], {
    files: { [name]: content },
  });
  expect(planIn(stderr)).toBe(`--from ${format} --skip 0`);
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

test("Markdown that starts with HTML gets a notice whose suggestion works", async () => {
  const input = '<p align="center"><img src="a.png"></p>\n\n[b](b.md)\n';
  expect(await urikit(["extract", ...BASE], { input })).toMatchObject({
    stdout: "https://h/d/a.png\n",
    stderr: "urikit: stdin: read as --from html; if it is Markdown, use --from markdown\n",
  });
  const { stdout } = await urikit(["extract", ...BASE, "--from", "markdown"], { input });
  expect(stdout).toBe("https://h/d/a.png\nhttps://h/d/b.md\n");
});

test.each([
  ["see [a](b.md) https://h/", "text"],
  ["<p> see https://h/", "html"],
])("the argument %j is read as %s, because only its start is examined", async (text, format) => {
  const { stderr } = await urikit(["extract", "--verbose", text]);
  expect(stderr).toBe(`argument: read as --from ${format} --skip 0\n`);
});
