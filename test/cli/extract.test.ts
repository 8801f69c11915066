import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { urikit } from "../support/command.js";

const SITEMAP = `<?xml version="1.0"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xsi:schemaLocation="http://s.example/a http://s.example/b.xsd">
<url><loc>
  https://h/a?b=1&amp;c=Yes!
</loc><xhtml:link href="https://h/de"/></url></urlset>`;

const FEED = `<rss xmlns:dc="http://purl.org/dc/"><item><link>https://h/1</link><enclosure url="https://h/1.mp3"/>
<description><![CDATA[<a xmlns="http://n.example/" href="https://h/?a=1&amp;b=2">see https://h/2.</a>]]></description></item></rss>`;

const BOOKMARKS = `<!DOCTYPE NETSCAPE-Bookmark-file-1 PUBLIC "http://dtd.example/">
<DL><p><DT><A HREF="https://h/?a=1&amp;b" ICON="data:,x">https://h/t</A><DT><A HREF=" mailto:a@h ">Mail</A></DL>
<img srcset="https://h/1,x.png 1x, https://h/2.png 2x"><script>go("https:\\/\\/h\\/js")</script>`;

test.each([
  ["a.txt", "see (https://h/a?b=1), www.example.com.\n", ["https://h/a?b=1", "www.example.com"]],
  [
    "a.md",
    "[a](https://h/a_(b)) <https://h/c> `https://h/d` **https://h/e**",
    ["https://h/a_(b)", "https://h/c", "https://h/d", "https://h/e"],
  ],
  [
    "a.log",
    '[05/Jan/2024] "GET / HTTP/1.1" 200 "https://h/from" "Bot (+http://h/bot)"',
    ["https://h/from", "http://h/bot"],
  ],
  [
    "a.har",
    '{"url":"https:\\/\\/h\\/a?b=1\\u0026c","text":"x\\nhttps://h/b\\tsee https://h/c","d":"\\\\"}',
    ["https://h/a?b=1&c", "https://h/b", "https://h/c"],
  ],
  ["a", '[{"note":"see https://h/a","b":"c"}]', ["https://h/a"]],
  ["a.csv", 'url,n,note\nhttps://h/a,5,"see https://h/b,c"\n', ["https://h/a", "https://h/b,c"]],
  ["syslog", "<34>Oct 11 GET https://h/?a=1&copy=2\n", ["https://h/?a=1&copy=2"]],
  [
    "a.atom",
    '<feed xml:base="https://h/a/"><entry xml:base="b/"><link href="1"/></entry><link href="2"/></feed>',
    ["https://h/a/b/1", "https://h/a/2"],
  ],
  [
    "b.html",
    '<p data-url="https://h/1" style="background:url(https://h/2)">',
    ["https://h/1", "https://h/2"],
  ],
  ["sitemap", SITEMAP, ["https://h/a?b=1&c=Yes!", "https://h/de"]],
  ["feed.xml", FEED, ["https://h/1", "https://h/1.mp3", "https://h/?a=1&b=2", "https://h/2"]],
  [
    "a.html",
    BOOKMARKS,
    [
      "https://h/?a=1&b",
      "https://h/t",
      "mailto:a@h",
      "https://h/1,x.png",
      "https://h/2.png",
      "https://h/js",
    ],
  ],
])(
  "extract finds the links of %s, also gzipped or a byte at a time",
  async (name, content, links) => {
    const expected = { stdout: `${links.join("\n")}\n`, stderr: "", status: 0 };
    const files = { [name]: content, [`${name}.gz`]: gzipSync(content) };
    expect(await urikit(["extract", "-f", name], { files })).toEqual(expected);
    expect(await urikit(["extract", "-f", `${name}.gz`], { files })).toEqual(expected);
    if (name !== "a.csv")
      expect(await urikit(["extract"], { input: [...content] })).toEqual(expected);
  },
);

test("extract resolves relative links on --base, or on the page's own", async () => {
  const input = '<a href="../b c">www.example.com</a><a href="/b c"><base href="/x/"><a href="y">';
  expect((await urikit(["extract", "--base", "https://h/a/", "--unique"], { input })).stdout).toBe(
    "https://h/b%20c\nwww.example.com\nhttps://h/x/\nhttps://h/x/y\n",
  );
  expect(await urikit(["extract", "--default-scheme", "https"], { input })).toEqual({
    stdout: "../b c\nhttps://www.example.com\n/b c\n/x/\ny\n",
    stderr: "urikit: relative links are printed as they are written; give --base to resolve them\n",
    status: 0,
  });
});

test("extract says so when there is nothing to find", async () => {
  expect(await urikit(["extract"], { input: "words" })).toEqual({
    stdout: "",
    stderr: "urikit: stdin: no URL was found\n",
    status: 0,
  });
});
