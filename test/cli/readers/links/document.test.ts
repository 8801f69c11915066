import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { urikit } from "../../../support/command.js";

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

test("extract resolves relative links against --base, or against the page's own <base>", async () => {
  const input = '<a href="../b c">www.example.com</a><a href="/b c"><base href="/x/"><a href="y">';
  expect((await urikit(["extract", "--base", "https://h/a/", "--unique"], { input })).stdout).toBe(
    "https://h/b%20c\nwww.example.com\nhttps://h/x/\nhttps://h/x/y\n",
  );
  expect(await urikit(["extract", "--default-scheme", "https"], { input })).toEqual({
    stdout: "../b c\nhttps://www.example.com\n/b c\n/x/\ny\n",
    stderr: "urikit: relative links are printed as they are written; use --base to resolve them\n",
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

const BASE = "https://base.test/d/page";
const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

async function linksOf(name, content, ...flags) {
  const { stdout, ...rest } = await urikit(["extract", "-f", name, ...flags], {
    files: { [name]: content },
  });
  expect(rest).toEqual({ stderr: "", status: 0 });
  return stdout.split("\n").slice(0, -1);
}

test.each([
  "https://h/wiki/Yahoo!",
  "https://h/in?",
  "https://h/Inc.",
  "https://h/a...",
  "https://h/a)",
  "www.h.test/é。",
])("%s keeps its final punctuation as a whole value, but not in prose", async (link) => {
  const marked = [
    ["a.json", `{"a":["${link}"]}`],
    ["a.jsonl", `{"${link}":1}`],
    ["a.csv", `n,url\n1,${link}\n`],
    ["a.tsv", `1\t"${link}"`],
    ["a.nt", `<${link}> _:b "x" .`],
    ["a.txt", `see <${link}>.`],
    ["a.html", `<td>\n ${link}\n</td>`],
    ["a.html", `<meta property="og:url" content="${link}">`],
    ["a.html", `<input value="${link}">`],
    ["a.xml", `<a><guid><![CDATA[${link}]]></guid></a>`],
  ];
  for (const [name, content] of marked) expect(await linksOf(name, content)).toEqual([link]);
  const inProse = [
    ["a.json", `["see ${link}"]`],
    ["a.csv", `n,url\n1,see ${link}\n`],
    ["a.html", `<p><b>See</b> ${link}</p>`],
  ];
  const [trimmed] = await linksOf("a.txt", link);
  expect(trimmed.length).toBeLessThan(link.length);
  for (const [name, content] of inProse) expect(await linksOf(name, content)).toEqual([trimmed]);
});

test.each([
  [
    "a.css",
    '@import "a.css" screen; @import url(b.css); p{font:url( ../f.woff ),URL("x y.png")}',
    [
      "https://base.test/d/a.css",
      "https://base.test/d/b.css",
      "https://base.test/f.woff",
      "https://base.test/d/x%20y.png",
    ],
  ],
  [
    "a.css",
    '/* url(no.png) https://h/c*/ p{content:"url(no.png) https://h/s";mask:url(#m);a:u\\72l(\\61.png)}',
    ["https://h/c", "https://h/s", "https://base.test/d/a.png"],
  ],
  [
    "a.css",
    'p{a:image-set("a.png" 1x, url(b.png) type("image/png"));b:url(https://h/a!),url(//www.h.test/c)}',
    [
      "https://base.test/d/a.png",
      "https://base.test/d/b.png",
      "https://h/a!",
      "https://www.h.test/c",
    ],
  ],
  [
    "a.html",
    '<a href="a"><base href="/x/"><base href="/y/"><a href="b">',
    [
      "https://base.test/x/a",
      "https://base.test/x/",
      "https://base.test/y/",
      "https://base.test/x/b",
    ],
  ],
  [
    "a.html",
    '<base href="javascript:x"><a href="\\docs\\a?b\\c" ping="p /q">',
    [
      "javascript:x",
      "https://base.test/docs/a?b\\c",
      "https://base.test/d/p",
      "https://base.test/q",
    ],
  ],
  [
    "a.html",
    '<meta http-equiv="Refresh" content="5; URL=\'../n\'"><meta http-equiv=refresh content=5>',
    ["https://base.test/n"],
  ],
  [
    "a.html",
    '<a href="https://h/" title="https://h/" itemtype="https://schema.test/T" xmlns:a="https://n.test/">',
    ["https://h/"],
  ],
  [
    "a.xhtml",
    '<html><script src="s.js"/><a href="caf&eacute;?a&amp;b&c;">https://h/&uuml;&nbsp;x</a></html>',
    ["https://base.test/d/s.js", "https://base.test/d/café?a&b&c;", "https://h/ü"],
  ],
  [
    "a.rdf",
    `<!DOCTYPE r:RDF [<!ENTITY o "http://o.test/#">]><r:RDF xmlns:r="${RDF}" xmlns:about="http://n.test/"><a r:about="1"/><li resource="urn:a:b"/><b r:resource="&o;C"/></r:RDF>`,
    ["https://base.test/d/1", "urn:a:b", "http://o.test/#C"],
  ],
  [
    "a.xml",
    '<beans><import resource="a.xml"/><a x:about="https://h/a" targetNamespace="https://n.test/"/></beans>',
    ["https://h/a"],
  ],
  [
    "a.xml",
    '<a xml:base="x/"><a><br></a><link href="1"/></a><link href="2"/>',
    ["https://base.test/d/x/1", "https://base.test/d/2"],
  ],
])("extract finds the links of %s in %j", async (name, content, links) => {
  expect(await linksOf(name, content, "--base", BASE)).toEqual(links);
});

test("without --base, one notice counts the relative links of CSS", async () => {
  expect(await urikit(["extract", "--from", "css", "a{b:url(c.png),url(https://h/)}"])).toEqual({
    stdout: "https://h/\n",
    stderr: "urikit: argument: 1 relative link is left out; use --base to get it\n",
    status: 0,
  });
});

test("elements without end tags can be nested to any depth", async () => {
  expect(await linksOf("a.html", `${"<li><b>x".repeat(25_000)}<a href="https://h/">`)).toEqual([
    "https://h/",
  ]);
});

test("a long chain of xml:base has the same result as resolving step by step", async () => {
  const steps = Array.from(
    { length: 400 },
    (_, n) => ["folder/", "a/b", "", "../c/", "d/..", "?q", "e/./"][n % 7],
  );
  steps[300] = `/${"r".repeat(300)}/`;
  const content = steps.map((step) => `<e xml:base="${step}"><a href="x"/>`).join("");
  let base = BASE;
  const expected = steps.map((step) => {
    base = new URL(step, base).href;
    return new URL("x", base).href;
  });
  expect(await linksOf("a.xml", content, "--base", BASE)).toEqual(expected);
});

const QUOTED =
  "Content-Transfer-Encoding: quoted-printable\r\nList-Help: <https://h/?id=42>\r\n\r\n";

test.each([
  ["hxxps://shop[.]test/a https://ok.test/", "https://ok.test/\n", /defanged/],
  ["https://bank.example.com(.)evil.test/ www[.]a[.]test", "", /defanged/],
  ["https[://]a.test", "", /defanged/],
  [
    `${QUOTED}https://h/lo=\r\nng https://h/?a=3D1 ht=\r\ntps://h/ https://exa=\r\nmple.test https://ok.test/ or=\r\n`,
    "https://h/?id=42\nhttps://ok.test/\n",
    /decode it first/,
  ],
  [
    `${QUOTED}x\nContent-Transfer-Encoding: 8bit\n\nhttps://h/?a=20&b=\n`,
    "https://h/?id=42\nhttps://h/?a=20&b=\n",
    /decode it first/,
  ],
  [
    `${'<a href=3D"https://h.test/'.padEnd(73, "a")}=\nb">`.replace("<", "x <"),
    "",
    /decode it first/,
  ],
])("no damaged link of %j is printed, and one notice says why", async (input, stdout, notice) => {
  const result = await urikit(["extract"], { input });
  expect(result).toMatchObject({ stdout, status: 0 });
  expect(result.stderr.split("\n")).toEqual([expect.stringMatching(notice), ""]);
});

test("a regular expression and a link that ends in = get no notice", async () => {
  expect(await linksOf("a.txt", "/a[.]b/ https://h/?t=YQ==\nhttps://h/?a=3D\n")).toEqual([
    "https://h/?t=YQ==",
    "https://h/?a=3D",
  ]);
});

const BOOKMARK =
  '<DT><A HREF="https://h/" ICON_URI="https://h/favicon.ico" ICON="https://h/i.png" FEEDURL="https://h/feed">A</A>';

test.each([
  "<!DOCTYPE NETSCAPE-Bookmark-file-1>\n",
  "\ufeff<!doctype netscape-bookmark-file-1>\r\n",
  "<!-- exported -->\n<!DOCTYPE\nNETSCAPE-Bookmark-file-1>",
])("icons are not links in a bookmark file that starts with %j", async (start) => {
  const links = ["https://h/", "https://h/feed"];
  expect(await linksOf("bookmarks.html", start + BOOKMARK)).toEqual(links);
  const { stdout } = await urikit(["extract"], { input: [...(start + BOOKMARK)] });
  expect(stdout).toBe(`${links.join("\n")}\n`);
});

test("icons are links in ordinary HTML", async () => {
  const page = `<!DOCTYPE html><link rel=icon href="https://h/a.ico"><p>NETSCAPE-Bookmark-file-1${BOOKMARK}`;
  expect(await linksOf("a.html", page)).toEqual([
    "https://h/a.ico",
    "https://h/",
    "https://h/favicon.ico",
    "https://h/i.png",
    "https://h/feed",
  ]);
});

test.each(["https://a.test/wiki/Hello！Project", "https://a.test/a，b。c", "https://a.test/why？"])(
  "<%s> is printed whole in every format",
  async (link) => {
    const documents = [
      ["a.txt", `see <${link}>, too`],
      ["a.md", `see <${link}> too`],
      ["a.md", `\`<${link}>\``],
      ["a.json", `{"a":"see <${link}>"}`],
      ["a.jsonl", `{"a":"\\u003c${link}\\u003e"}`],
      ["a.csv", `n,text\n1,<${link}>\n`],
      ["a.html", `<p>see &lt;${link}&gt;</p>`],
      ["a.xml", `<a><![CDATA[see <${link}>]]></a>`],
      ["a.css", `/* <${link}> */`],
    ];
    for (const [name, content] of documents)
      expect([name, await linksOf(name, content)]).toEqual([name, [link]]);
  },
);
