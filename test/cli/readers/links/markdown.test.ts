import { Parser } from "commonmark";
import fc from "fast-check";
import { expect, test } from "vitest";
import { urikit } from "../../../support/command.js";
import { markdown } from "../../generators.js";

const BASE = "https://base.test/docs/page.md";
const extract = (input, ...flags) => urikit(["extract", "--from", "markdown", ...flags], { input });
const linesOf = ({ stdout }) => stdout.split("\n").slice(0, -1);
/** commonmark escapes what it finds, so targets are compared without their escapes. */
const targetOf = (link) => decodeURI(new URL(decodeURI(link), BASE).href);

/** A destination is written after its label, so each link is recorded when the walker leaves it. */
function destinationsOf(text) {
  const walker = new Parser().parse(text).walker();
  const found = [];
  for (let step = walker.next(); step; step = walker.next())
    if (!step.entering && step.node.destination) found.push(step.node.destination);
  return found;
}

test("extract finds the same links as commonmark, in the same order", async () => {
  await fc.assert(
    fc.asyncProperty(markdown, async (text) => {
      const expected = destinationsOf(text).map(targetOf);
      const found = linesOf(await extract(text, "--base", BASE)).map(targetOf);
      // A URL whose brackets do not form a link is still found in the text.
      const isBare = (link) => link.startsWith("file:") || /^https:\/\/(?!base)/.test(link);
      expect(found.filter((link) => !isBare(link))).toEqual(
        expected.filter((link) => !isBare(link)),
      );
      expect(
        expected.reduce((at, link) => (at < 0 ? at : found.indexOf(link, at) + 1 || -1), 0),
      ).not.toBe(-1);
    }),
    { seed: 21, numRuns: 500 },
  );
});

test.each([
  [
    "[a][r] [b][r] [r]\n\n[r]: ../r.md 't'\n[unused]:\n  <u v.md>",
    ["https://base.test/r.md", "https://base.test/docs/u%20v.md"],
  ],
  ["> - [r]: https://h/r!\n", ["https://h/r!"]],
  [
    "[https://h/a](https://h/a) [a](https://h/b?) https://h/c?",
    ["https://h/a", "https://h/a", "https://h/b?", "https://h/c"],
  ],
  ["https://h/__init__.py and https://h/a*b*c", ["https://h/__init__.py", "https://h/a*b*c"]],
  ["[a](HTTP://É.test/ü|%7e) [b](data:,x)", ["HTTP://É.test/ü|%7e", "data:,x"]],
  [
    "`https://h/1`\n\n```\nhttps://h/2\n```\n<!-- https://h/3 -->",
    ["https://h/1", "https://h/2", "https://h/3"],
  ],
  [
    '<p><a href="https://h/?a&amp;b"><img src="i.png"></a>\n\n[a](b "https://h/t") <img src=j.png>',
    [
      "https://h/?a&amp;b",
      "https://base.test/docs/i.png",
      "https://base.test/docs/b",
      "https://h/t",
      "https://base.test/docs/j.png",
    ],
  ],
  ["[a](/go?to=https://h/)", ["https://base.test/go?to=https://h/", "https://h/"]],
  [
    "> - x ![a [b](c) ![d](e)](f)\n>   *[g*](h) [i]() <j@k.test>",
    ["c", "e", "f", "h"].map((name) => `https://base.test/docs/${name}`).concat("mailto:j@k.test"),
  ],
  ["[a]: no.md 'unclosed\n\n[b](c [d]\n\n[d]: e", ["https://base.test/docs/e"]],
  [`${"- ".repeat(30)}[a](deep)`, ["https://base.test/docs/deep"]],
])("the links of %j are found once each, and as they are written", async (text, links) => {
  expect(linesOf(await extract(text, "--base", BASE))).toEqual(links);
});

test("without --base, one notice counts the relative links", async () => {
  expect(await extract("[a](a.md) ![b](b.png) [c](//www.h.test/c) [d](https://h/d)")).toEqual({
    stdout: "www.h.test/c\nhttps://h/d\n",
    stderr: "urikit: stdin: 3 relative links are left out; use --base to get them\n",
    status: 0,
  });
});
