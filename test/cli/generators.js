/** Generators of files for the command to read. The right result of each is known by construction. */
import fc from "fast-check";

const pick = (...values) => fc.constantFrom(...values);
const list = (piece, maxLength, separator = "") =>
  fc.array(piece, { minLength: 1, maxLength }).map((pieces) => pieces.join(separator));

const url = pick(
  "http://h.test/a",
  "https://example.com/?a=1,b",
  "http://h.test/a;b",
  "https://h.test/é|x",
  "https://h.test/My Plan.pdf",
);
const note = pick(
  "",
  "plain",
  "a, b",
  "c; d",
  'the "best"',
  "two\nlines",
  "## Intro",
  "x\nhttp://n.test/,y",
);
const amount = pick("1", "250", "1,5", "2024-01-05");
const titles = pick(
  [],
  [],
  ["Report"],
  ["Crawl of today", ""],
  ["# made by a tool", "#", "# it's \"x", ""],
);

/** Tables that follow RFC 4180 below their titles. `body` is the text without the titles. */
export const tables = fc
  .record({
    titles,
    delimiter: pick(",", ";", "\t"),
    ending: pick("\n", "\r\n"),
    hasHeader: fc.boolean(),
    quotesAll: fc.boolean(),
    column: fc.nat(2),
    name: pick("url", "Final URL", "target", "it's here"),
    rows: fc.array(fc.tuple(url, note, amount), { minLength: 2, maxLength: 6 }),
  })
  .map((table) => {
    const { delimiter, ending, column } = table;
    const write = (cell) =>
      table.quotesAll || /[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
    const rows = [...(table.hasHeader ? [[table.name, "note", "clicks"]] : []), ...table.rows];
    const body = rows
      .map(
        ([link, ...others]) =>
          others.toSpliced(column, 0, link).map(write).join(delimiter) + ending,
      )
      .join("");
    return { ...table, body, text: table.titles.map((line) => line + ending).join("") + body };
  });

const destination = pick(
  "../b.md",
  "#top",
  "/a_(b)",
  "<my notes.md>",
  "https://h.test/a!",
  "https://h.test/__init__.py",
  "https://é.test/ü?a=[1]",
  "https://h.test/a\\_b&amp;c",
  "javascript:go()",
  "file:///a",
  "mailto:a@h.test",
);
const label = pick("a", "*b*", "`c`", "![i](i.png)", "d [e]");
const inline = fc.oneof(
  fc
    .tuple(pick("", "!"), label, destination, pick("", ' "t"'))
    .map(([mark, text, to, title]) => `${mark}[${text}](${to}${title})`),
  pick(
    "words",
    "`[no](code.md)`",
    "\\[no](escaped.md)",
    "[ref]",
    "[x][ref]",
    "<urn:a:b>",
    "<ada@h.test>",
    "<https://h.test/Inc.>",
    "[open](",
    "\nmore",
  ),
);
const block = fc.oneof(
  fc
    .tuple(pick("", "", "# ", "> ", "- ", "1. > ", "-\t"), list(inline, 4, " "))
    .map(([mark, text]) => mark + text),
  pick("```\n[no](fenced.md)\n```", "    [no](indented.md)", "---"),
);

/** Markdown whose only URLs are those of its links. The label `ref` is not defined. */
export const markdown = fc
  .tuple(list(block, 5, "\n\n"), pick("\n", "\r\n"))
  .map(([text, ending]) => `${text}\n`.replaceAll("\n", ending));

const href = pick(
  "a.png",
  "../b c",
  "/é?q=é#é",
  "\\docs\\a",
  "\\\\other.test\\x",
  "///other.test/x",
  "//other.test",
  "https:rel",
  "http:other.test/y",
  "HTTPS://Other.test/a/../b!",
  " \ta\nb ",
  "?a[]=1|2&amp;b&copy=3&lt",
  "100%/a^b{c}",
  "x/%2e%2E/../y",
  "1a:b",
  "#a#b",
  "&nbsp;n",
  "mailto:a@h.test",
);
const word = pick(
  "a.png",
  "../i,j.png",
  "/é.png",
  "\\w\\a.png",
  "//other.test/p",
  "https://h.test/p!",
);
const candidate = fc.tuple(word, pick(" 1x", " 2x", "\n100w")).map((parts) => parts.join(""));
const cssLink = pick(
  "url(c.png)",
  "URL( 'd e.png' )",
  "url(../f\\(1\\).png)",
  "url(//other.test/g)",
  "url(https://h.test/h!)",
  "image-set('s.png' 1x)",
);
const element = fc.oneof(
  fc
    .tuple(
      pick(
        "a href",
        "A HREF",
        "img src",
        "link href",
        "form action",
        "video poster",
        "q cite",
        "object data",
      ),
      href,
    )
    .map(([start, link]) => `<${start}="${link}"></${start.split(" ")[0]}>`),
  word.map((link) => `<a href=${link} href=second></a>`),
  list(candidate, 3, ",").map((set) => `<img srcset="${set}">`),
  list(word, 3, " ").map((links) => `<a ping="${links}"></a>`),
  cssLink.map((link) => `<p style="color:red;background-image:${link}">`),
  cssLink.map(
    (link) => `<style>@import "i.css"; @import url(j.css); p{background-image:${link}}</style>`,
  ),
  pick(
    "https://base.test/x/",
    "sub/",
    "\\root\\",
    "https:\\\\base.test\\y\\",
    "javascript:void(0)",
    "data:,x",
  ).map((base) => `<base href="${base}">`),
  pick(
    "<li><b>text",
    "<!-- <a href=comment> -->",
    "<script>'<a href=script>'</script>",
    "<textarea><a href=area></textarea>",
    "<title><a href=title></title>",
    "<svg><title/><path/></svg>",
    "<template><base href=/template/></template>",
    "a < b &amp c",
  ),
);

export const pages = list(element, 6, "\n").map((body) => `<!doctype html>\n${body}`);
