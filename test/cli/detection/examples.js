/**
 * One example of a real kind of file for each heuristic in `src/cli/detection/`. When you add a
 * heuristic, add the file that needs it. If no ordinary file needs a heuristic, delete it.
 *
 * An example is `[name, text, expected, call]`. The default call is `get '{url}' -f t.csv`.
 *
 * | In `expected` | Meaning                                                 |
 * | ------------- | ------------------------------------------------------- |
 * | `plan`        | The flags that `--verbose` prints                       |
 * | `values`      | The lines of output, if the plan alone does not show it |
 * | `badLines`    | The numbers of the lines that are reported as errors    |
 * | `notice`      | Text in the notice. Without it, there must be none.     |
 * | `error`       | Text in the message that rejects the whole input        |
 */

const table = (delimiter, headerFlag, skip, column, rest) => ({
  plan: `--from table --delimiter ${delimiter} ${headerFlag} --skip ${skip} --column ${column}`,
  ...rest,
});
const headed = (delimiter, skip, column, rest) => table(delimiter, "--header", skip, column, rest);
const bare = (delimiter, skip, column, rest) => table(delimiter, "--no-header", skip, column, rest);
const format = (name, rest) => ({ plan: `--from ${name} --skip 0`, ...rest });
const list = (rest) => format("list", rest);
const jsonl = (key, rest) => ({ plan: `--from jsonl --skip 0 --column ${key}`, ...rest });
const log = (rest) => ({ plan: "--from log --skip 0 --column target", ...rest });

const PIPE = { file: null };
const RESOLVE = ["resolve", "--base", "x:/"];
const withFlags = (...flags) => ({ args: ["get", "{url}", ...flags] });
const piped = (...flags) => ({ ...withFlags(...flags), file: null });
const extract = (file) => ({ args: ["extract", "--base", "x:/"], file });

const HOSTS = { notice: "--default-scheme" };
const NO_COLUMN = { error: "no column seems to contain URLs" };
const SEVERAL_COLUMNS = { error: "several columns contain URLs" };
const SEVERAL_VALUES = { notice: "several values" };
const MAYBE_TABLE = { notice: "if it is a table" };
const COMMENT = { notice: "--no-trailing-comments" };

const U = "https://a.test/1";
const V = "https://a.test/2";
const W = "https://a.test/3";
const LOG = '203.0.113.7 - - [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5';

const formats = [
  ["a list with commas in its URLs", `${U},a\n${V},b\n`, list(), PIPE],
  ["a list of paths with commas", "/a,b\n/c,d\n", list(), PIPE],
  ["a list of tag: and geo: URIs", "tag:a,b\ngeo:1,2\n", list(), PIPE],
  ["a list whose first value is an empty object", `{}\n${U}\n`, list(), PIPE],
  ["a list whose first value is the placeholder <none>", `<none>\n${U}\n`, list(), PIPE],
  ["a list of documents with spaces in their names", "/my notes.docx\n/a b/c\n", list(), PIPE],
  ["a crawl export in a pipe", `url,clicks\n${U},5\n`, headed(",", 0, "url"), PIPE],
  ["an export that omits empty last cells", `url,n,note\n${U},5\n`, headed(",", 0, "url"), PIPE],
  ["a table of numbers in a pipe", "day,visits\nMon,5\nTue,6\n", NO_COLUMN, PIPE],
  ["a sitemap", `<urlset>\n<loc>${U}</loc>\n</urlset>\n`, { error: "HTML or XML" }, PIPE],
  [
    "a web page under --table",
    "<!doctype html>\n<p>\n",
    { error: "HTML or XML" },
    piped("--table"),
  ],
  [
    "an export whose first cell has HTML",
    `<b>Top</b> pages\nid,url\n1,${U}\n`,
    headed(",", 1, "url"),
  ],
  ["JSON Lines in a pipe", `{"u":"${U}"}\n{"u":"${V}"}\n`, jsonl("u"), PIPE],
  ["one JSON object on one line", `{"n":1,"u":"${U}"}`, jsonl("u", { values: [U] }), PIPE],
  ["JSON Lines under --column", `{"u":"${U}"}\n`, jsonl("u"), piped("--column", "u")],
  [
    "JSON Lines that start with a banner",
    `started\n{"u":"${U}"}\n`,
    jsonl("u", { badLines: [1] }),
    { file: "a.jsonl" },
  ],
  [
    "a minified API response",
    `{"next":"${U}","items":[{"u":"${V}"}]}`,
    jsonl("next", { notice: "extract" }),
    PIPE,
  ],
  [
    "JSON Lines in which only one line is valid",
    `{"u":"${U}","n":NaN}\n{"u":"${V}"}\n`,
    jsonl("u", { badLines: [1] }),
    PIPE,
  ],
  ["pretty-printed JSON", `{\n  "u": "${U}"\n}\n`, { error: "one JSON document" }, PIPE],
  [
    "an array with an object on each line",
    `[\n{"u":"${U}"},\n{"u":"${V}"}\n]\n`,
    { error: "one JSON document" },
    PIPE,
  ],
  ["a minified array", `[{"u":"${U}"}]`, { error: "one JSON document" }, PIPE],
  [
    "JSON Lines from Python with NaN on every line",
    `{"u":"${U}","n":NaN}\n`,
    format("jsonl", { badLines: [1] }),
    PIPE,
  ],
  [
    "JSON Lines with a flag in a column named url",
    `{"url":true,"to":"a.test"}\n`,
    jsonl("to", HOSTS),
    PIPE,
  ],
  [
    "JSON Lines with a count named links",
    '{"links":3,"slug":"about"}\n',
    jsonl("slug"),
    { args: RESOLVE, file: null },
  ],
  ["JSON Lines whose only key is still null", '{"url":null}\n', jsonl("url"), PIPE],
  [
    "JSON Lines with nested URLs beside the main one",
    `{"u":"${U}","a":["${V}"]}\n{}\n`,
    jsonl("u"),
    PIPE,
  ],
  [
    "a minified API response under --column",
    `{"next":"${U}","a":["${V}"]}`,
    jsonl("next"),
    piped("--column", "next"),
  ],
  [
    "a list named .jsonl by mistake",
    `${U}\n`,
    format("jsonl", { badLines: [1] }),
    { file: "a.jsonl" },
  ],
  [
    "JSON with commas first",
    `{"a":{"u":"${U}"}\n,"b":{"c":1}}\n`,
    { error: "one JSON document" },
    PIPE,
  ],
  ["a table of snippets whose first cell is JSON", `{},${U}\n{},${V}\n`, bare(",", 0, 2)],
  [
    "a list of HTML snippets to encode",
    "<b>a</b>\n",
    bare("none", 0, 1),
    { args: ["encode", "--table"], file: null },
  ],
  ["a table to decode", `id,url\n1,${U}\n`, headed(",", 0, "url"), { args: ["decode"] }],
  ["a list under a title that has a comma", `Links, by Ann\n${U}\n${V}\n${W},a\n`, list(), PIPE],
  ["a list under a heading", `url\n${U}\n`, list(), PIPE],
  [
    "a list of domains with commas in its comments",
    "a.test # main, live\nb.test # old, unused\n",
    list({ values: ["a.test", "b.test"], ...COMMENT }),
    PIPE,
  ],
  ["an access log", `${LOG}\n`, log({ values: ["/a"] }), PIPE],
  ["an access log under --table", `${LOG} "-" "A (b, c)"\n`, log(), piped("--table")],
  [
    "an access log that starts in the middle of a line",
    `200 5\n${LOG}\n${LOG}\n`,
    log({ badLines: [1] }),
    PIPE,
  ],
  ["a report that quotes a log line beside each URL", `${U}\t${LOG}\n`, bare("tab", 0, 1)],
  ["a report that quotes a log line before each URL", `${LOG}\t${U}\n`, bare("tab", 0, 2)],
  [
    "an HLS playlist in a pipe",
    "#EXTM3U\n#EXTINF:4,\npart1.ts\n",
    format("m3u", { values: ["part1.ts"] }),
    PIPE,
  ],
  [
    "a playlist without #EXTM3U",
    "#mix\nTrack # 1.mp3\n",
    format("m3u", { values: ["Track # 1.mp3"] }),
    { file: "a.M3U8" },
  ],
  [
    "a playlist to encode",
    "#EXTM3U\n",
    list({ values: ["%23EXTM3U"] }),
    { args: ["encode"], file: "a.m3u" },
  ],
  ["a log to decode", `${LOG}\n`, list({ values: [LOG] }), { args: ["decode"], file: null }],
  [
    "a table of search terms to encode",
    "1,red shoes\n2,blue\n",
    bare(",", 0, 2),
    { args: ["encode", "--column", "2"], file: null },
  ],
  ["a list of searches for HTML tags", "/a\n/b?q=</p>\n", list(), PIPE],
  [
    "an export in a pipe whose title starts with a URL",
    `${W} on Monday\nurl,n\n${U},1\n${V},2\n`,
    headed(",", 1, "url"),
    PIPE,
  ],
  [
    "a playlist to encode under --table",
    "#EXTM3U\na.ts\n",
    bare("none", 1, 1),
    { args: ["encode", "--table", "--column", "1", "--skip", "1"], file: "a.m3u" },
  ],
  [
    "a minified array under --column",
    `[{"u":"${U}"}]`,
    { error: "one JSON document" },
    piped("--column", "u"),
  ],
  [
    "a list of map URLs under a title that has a comma",
    `Maps, by Ann\n${U}/@1,2,3z\n${V}/@4,5,6z\n`,
    list(MAYBE_TABLE),
    PIPE,
  ],
  [
    "an empty export under --column",
    "",
    bare("none", 0, "url", { notice: "no URL" }),
    withFlags("--column", "url"),
  ],
  [
    "an export without rows that lacks the column",
    "id,to\n",
    { error: "there is no column" },
    withFlags("--column", "url"),
  ],
];

const documents = [
  ["a page without tags at its start", "x", format("html", { notice: "no URL" }), extract("a.htm")],
  ["XHTML named .html", `<?xml version="1.0"?><a href="${U}"/>`, format("xml"), extract("a.html")],
  ["a README that starts with HTML", `<p>\n\n[a](${U})`, format("markdown"), extract("a.md")],
  [
    "the same README in a pipe",
    `<p align="center">\n\n[a](${U})`,
    format("html", { notice: "--from markdown" }),
    extract(null),
  ],
  ["a page that shows Markdown", `<html><pre>[a](${U})</pre>`, format("html"), extract(null)],
  ["a fragment of HTML", `<p> see\n<a href="${U}">`, format("html"), extract(null)],
  ["a paragraph without an end tag", `<p>see ${U}`, format("html"), extract(null)],
  ["Markdown in a pipe", "see [a](b.md)", format("markdown"), extract(null)],
  ["source code that resembles Markdown", `f = [a](b.c); // ${U}`, format("text"), extract("a.js")],
  ["a style sheet in a pipe", "a { background: url(b.png) }", format("css"), extract(null)],
  ["JSON in a pipe", `[\n"${U}"]`, format("json"), extract(null)],
  ["an IRC log", `<ann> see ${U}\n`, format("text"), extract(null)],
  [
    "an IRC log in which someone pastes HTML",
    `<ann> use </p> ${U}\n`,
    format("text"),
    extract("a.log"),
  ],
  ["a playlist", `#EXTM3U\n${U}\n`, format("text"), extract("a.m3u")],
  ["a table in a pipe", `url;n\n${U};1`, format("table --delimiter ';'"), extract(null)],
  [
    "URLs that end in lists of numbers",
    `${U}?ids=1,2\n`,
    format("table --delimiter ,", { notice: "--delimiter none" }),
    extract("a.csv"),
  ],
  ["JSON Lines named .log", `{"u":"${U}"}\n`, format("json"), extract("a.log")],
  [
    "a table under --delimiter",
    `${U}|a,b\n`,
    format("table --delimiter '|'"),
    { args: ["extract", "--delimiter", "|"] },
  ],
  [
    "URLs with an ID, a tab and a count",
    `${U}?id=1\t2\n`,
    format("table --delimiter tab"),
    extract("a.tsv"),
  ],
];

const delimiters = [
  ["a European export with decimal commas", "/a;1,5\n/b;2,5\n", bare("';'", 0, 1)],
  ["a crawl with a charset in each row", `${U},200,text/html; charset=x\n`, bare(",", 0, 1)],
  ["Excel's sep= line", `sep=|\nid|to\n1|${U}\n`, headed("'|'", 1, "to")],
  ["a database export with bars", `url|clicks\n${U}|5\n`, headed("'|'", 0, "url")],
  ["font URLs that contain bars", `${U}?family=A|B\n${V}?family=C|D\n`, bare("none", 0, 1)],
  [
    "one column of map URLs under a heading",
    `url\n${U}/@1,2\n${V}/@3,4\n`,
    headed("none", 0, "url"),
  ],
  ["one column in which most URLs have a comma", `${U},a\n${V},b\n${W}\n`, bare("none", 0, 1)],
  ["one column of URLs with session IDs", `${U};id=1\n${V};id=2\n`, bare("none", 0, 1)],
  [
    "URLs that end in lists of numbers",
    `${U}?ids=1,2\n${V}?ids=3,4\n`,
    bare(",", 0, 1, { notice: "--delimiter none" }),
  ],
  ["the same URLs with a tab and a count", `${U}?id=1\t2\n${V}?id=3\t4\n`, bare("tab", 0, 1)],
  ["a header that starts with #", `# id,url\n1,${U}\n`, headed(",", 0, "url")],
  [
    "an analytics export with comments above it",
    `# ---\n# Pages, all users\n#\n\nPage,Visits\n/,2\n`,
    headed(",", 4, "Page"),
  ],
  [
    "a list whose comments contain commas",
    `${U} # old, unused\n${V} # new, fast\n`,
    { plan: `${bare("none", 0, 1).plan} --trailing-comments`, ...COMMENT },
    piped("--table"),
  ],
  [
    "a table of file names that contain #",
    `${U} # 1.pdf,5\n${V} # 2.pdf,6\n`,
    bare(",", 0, 1),
    piped("--table"),
  ],
  [
    "a list with a comma in a URL and in a comment",
    `${U},a # old, unused\n${V}\n`,
    { plan: `${bare("none", 0, 1).plan} --trailing-comments`, ...COMMENT },
    piped("--table"),
  ],
  [
    "a table whose titles contain #",
    `title, to\nIssue # 1, ${U}\n`,
    headed(",", 0, "to"),
    piped("--table"),
  ],
  [
    "a table with tabs whose titles contain # and commas",
    `${U}\tIssue # 1, part 2\n`,
    bare("tab", 0, 1),
    piped("--table"),
  ],
  [
    "a table with spaces after commas, whose notes contain #",
    `${U}, Issue # 1\n`,
    bare(",", 0, 1),
    piped("--table"),
  ],
  ["a comment that resembles a header", `# by site, top URLs\n1,about,${U}\n`, bare(",", 1, 3)],
  [
    "a comment that resembles a header of the same width",
    `# Report, all pages\nto,n\n${U},1\n`,
    headed(",", 1, "to"),
  ],
  [
    "a comment that ends in a heading",
    `# my links\n/a\n/b\n`,
    bare("none", 1, 1),
    withFlags("--delimiter", "none"),
  ],
  [
    "two comments that resemble a header and a row",
    `# Site,Page\n# a.test,/a\n1,${U}\n`,
    bare(",", 2, 2),
  ],
  [
    "a note that has a Markdown heading on its last line",
    `to,note\n${U},"a\n# b"\n${V},c\n`,
    headed(",", 0, "to", { values: [U, V] }),
  ],
  [
    "URLs with titles, of which one is missing",
    `${U},Home page\n${V},About us\n${W}\n`,
    bare(",", 0, 1),
  ],
  [
    "domains with counts, of which one is missing",
    "a.test,1\nb.test,2\nc.test\n",
    bare(",", 0, 1, HOSTS),
  ],
  [
    "URLs with counts under a header, of which one is missing",
    `to,n\n${U},1\n${V},2\n${W}\n`,
    headed(",", 0, "to"),
  ],
  ["a headerless table under the title My links", `My links\n${U},1\n`, bare(",", 1, 1)],
  ["a headerless table under the title Report", `Report\n${U},1\n`, bare(",", 1, 1)],
  ["paths with titles that contain a bar", "/a,Shop|Home page\n/b,Shop|Shoes\n", bare(",", 0, 1)],
  ["paths with titles that contain a semicolon", "Sale;Home page,/a\nShoes,/b\n", bare(",", 0, 2)],
  [
    "URLs with titles that end in a heading",
    `Shop|Home page|x,${U}\nShoes,${V}\n`,
    bare(",", 0, 2),
  ],
  [
    "a list in which one search has a comma",
    "a.test/a\na.test/b\na.test/?q=a,b\n",
    bare("none", 0, 1, HOSTS),
  ],
  ["URLs with an ID and a status", `${U}?id=1,ok\n`, bare(",", 0, 1)],
  ["URLs with an ID, a count and a title", `${U}?id=1,2,Home page\n`, bare(",", 0, 1)],
  [
    "a table that two delimiters split equally well",
    "a;b,c\nd;e,f\n",
    headed("';'", 0, 1, { notice: "--delimiter ," }),
    { args: [...RESOLVE, "--column", "1", "--header"] },
  ],
  [
    "a W3C log with its directives",
    "#Fields: date uri\n2024-01-01 /a\n",
    bare("space", 1, 2),
    withFlags("--delimiter", "space"),
  ],
  ["a comment that is narrower than the rows", `# top URLs, by Ann\n${U},1,2\n`, bare(",", 1, 1)],
  [
    "a first row whose note has a Markdown heading",
    `"a\n# b",${U}\nc,${V}\n`,
    bare(",", 0, 2, { values: [U, V] }),
  ],
  ["paths with a filter that ends in |links", "/a?show=posts|links\n/b\n", bare("none", 0, 1)],
  [
    "the same with hosts but no scheme",
    "//a.test/?show=posts|links\n//b.test/\n",
    bare("none", 0, 1),
  ],
  [
    "a table with tabs whose file names contain #",
    `${U} # 1.pdf\tPaid, thanks\n`,
    bare("tab", 0, 1),
    piped("--table"),
  ],
  [
    "a list with commas in all its comments and in one URL",
    `${U},a # old, unused\n${V} # new, fast\n${W} # new, slow\n`,
    { plan: `${bare("none", 0, 1).plan} --trailing-comments`, ...COMMENT },
    piped("--table"),
  ],
  [
    "a table of titles with # to encode",
    "Issue # 1, 5\nIssue # 2, 6\n",
    bare(",", 0, 1),
    { args: ["encode", "--table", "--no-header", "--column", "1"], file: null },
  ],
  [
    "hashtags and their names to encode",
    "#1 red\nb blue\n",
    bare("space", 0, 2),
    { args: ["encode", "--delimiter", "space", "--no-header", "--column", "2"] },
  ],
  ["a .csv file whose file names contain #", `${U} # 1.pdf, paid\n`, bare(",", 0, 1)],
  [
    "domains with comments under --table",
    "a.test # main\nb.test # old\n",
    { plan: `${bare("none", 0, 1).plan} --trailing-comments`, ...COMMENT },
    piped("--table"),
  ],
];

const headers = [
  ["a report with a title", `Crawl of today\n\nid,to\n1,${U}\n`, headed(",", 2, "to")],
  ["a report with a title and no header", `Crawl of today\n1,${U}\n`, bare(",", 1, 2)],
  [
    "a report whose title cites its source",
    `Source,${W},\nid,url,size\n1,${U},2\n`,
    headed(",", 1, "url"),
  ],
  [
    "a report with facts above its header",
    `Site,${W}\nDate,2024-01-01\n\nstatus,url\n200,${U}\n`,
    headed(",", 3, "url"),
  ],
  ["the same with plain column names", `Site,${W}\n\nid,to,size\n1,${U},2\n`, headed(",", 2, "to")],
  [
    "a report that cites two URLs above its header",
    `Site,${V}\nMap,${W}\n\nn,url\n1,${U}\n`,
    headed(",", 3, "url", { notice: "--skip 0" }),
  ],
  [
    "two tables, of which the second has a heading",
    `from,n\n${U},1\n${V},2\n\nurl,m\n${W},3\n`,
    headed(",", 0, "from", { badLines: [5] }),
  ],
  [
    "a report with a fact of the same width above its header",
    `Filter,All pages\nType,URL\na,${U}\n`,
    headed(",", 1, "URL"),
  ],
  [
    "a report with a fact directly above a header of equal length",
    `Site,Shop\nURL,Clicks\n${U},1\n`,
    headed(",", 1, "URL"),
  ],
  [
    "a report with a fact above a header with a longer name",
    `Site,Shop\nn,Final URL\n1,${U}\n`,
    headed(",", 1, "'Final URL'"),
  ],
  [
    "a report with a fact above a wider header",
    `Site,Shop\nLanding page,n,m\n/a,1,2\n`,
    headed(",", 1, "'Landing page'"),
  ],
  [
    "a report with a fact and a blank line above its header",
    `Site,Shop\n\nLanding page,n\n/a,1\n`,
    headed(",", 2, "'Landing page'"),
  ],
  [
    "a report with a fact above plain column names",
    `Made by,Ann\n\nid,to\n1,${U}\n`,
    headed(",", 2, "to"),
  ],
  [
    "a report with a narrow fact above plain column names",
    `Made by,Ann\nid,to,size\n1,${U},2\n`,
    headed(",", 1, "to"),
  ],
  [
    "a report with a narrow fact above a blank line and a remark",
    `Made by,Ann\n\nid,to,size\nx,none,y\n1,${U},2\n`,
    headed(",", 2, "to"),
  ],
  [
    "a table whose first row has no URL and follows a blank line",
    `name,url\n\nAda,none\nBob,${U}\n`,
    headed(",", 0, "url"),
  ],
  [
    "a table with plain names whose first row has no URL",
    `name,to\nAda,none\nBob,${U}\n`,
    headed(",", 0, "to"),
  ],
  [
    "a table of words in groups",
    "slug\n\nabout\nintro\n",
    headed("none", 0, "slug"),
    { args: RESOLVE },
  ],
  [
    "a table with plain names and rows of words in groups",
    "from,to\na,b\n\nc,d\ne,f\n",
    headed(",", 0, 2, { notice: "--no-header" }),
    { args: [...RESOLVE, "--column", "2"] },
  ],
  [
    "a pandas export whose first row has no URL",
    `,url,note\nx,none,new\ny,${U},old\n`,
    headed(",", 0, "url"),
  ],
  [
    "a table whose first row has a page title and a count",
    `URL,n\nHome page,5\n${U},1\n`,
    headed(",", 0, "URL"),
  ],
  [
    "a table whose first row is named Home page and has a count",
    `Landing page,n\nHome page,5\n/a,1\n`,
    headed(",", 0, "'Landing page'"),
  ],
  [
    "a headerless table with a wider row that has no URL",
    `a,${U}\nb,none,later\nc,${V}\n`,
    bare(",", 0, 2, { badLines: [2] }),
  ],
  [
    "a headerless table followed by another table",
    `${U},1\n\nCountry,Users\nChile,7\n`,
    bare(",", 0, 1, { badLines: [3, 4] }),
  ],
  [
    "a report with three facts that cite URLs",
    `Site,${U}\nMap,${V}\nFeed,${W}\n\nn,url\n1,${U}\n`,
    headed(",", 4, "url", { notice: "--skip 0" }),
  ],
  [
    "a report with a plain fact and one that cites a URL",
    `Made by,Ann\nSite,${V}\n\nn,url\n1,${U}\n`,
    headed(",", 3, "url"),
  ],
  [
    "a report with plain facts and a date",
    `Made by,Ann\nSite,${V}\nOwner,Bob\n\nn,url\n1,${U}\n`,
    headed(",", 4, "url"),
  ],
  [
    "a title that equals the name of a column",
    `URL\nn,URL\n1,${U}\n`,
    headed(",", 1, "URL"),
    withFlags("--column", "URL"),
  ],
  ["a header with a slash and no numbers", `Page/Screen,URL\n/a,${U}\n`, headed(",", 0, "URL")],
  [
    "flattened JSON with a column of domains",
    "user.name,site.host\nada,a.test\n",
    headed(",", 0, "site.host", HOSTS),
  ],
  [
    "a ranking whose first row has a page title",
    `a.test,Home page,1\n${U},About,2\n`,
    bare(",", 0, 1, HOSTS),
  ],
  [
    "a header with a rate above numbers",
    "slug,Clicks/Day\nabout,5\n",
    headed(",", 0, "slug"),
    { args: RESOLVE },
  ],
  ["plain names with a year above text", `to,2024\n${U},good\n`, headed(",", 0, "to")],
  [
    "a title that ends in the word links",
    `A report on all of our links,x\nid,to,n\n1,${U},2\n`,
    headed(",", 1, "to"),
  ],
  [
    "a header below lines that --skip skips",
    `junk\nid,to\n1,${U}\n`,
    headed(",", 1, "to"),
    withFlags("--skip", "1"),
  ],
  [
    "a header of years below lines that --skip skips",
    `junk\nto,2024\n${U},1\n`,
    headed(",", 1, "to"),
    withFlags("--skip", "1", "--column", "to"),
  ],
  ["a pandas export with an unnamed index", `,url,clicks\n0,${U},5\n`, headed(",", 0, "url")],
  [
    "a pandas export of one column, under --header",
    `,url\n0,${U}\n`,
    headed(",", 0, "url", { values: [U] }),
    withFlags("--header"),
  ],
  [
    "a pandas export of one column, under --column",
    `,url\n0,${U}\n`,
    headed(",", 0, "url", { values: [U] }),
    withFlags("--column", "url"),
  ],
  ["a spreadsheet with a title above its rows", `Report,\n0,${U}\n`, bare(",", 1, 2)],
  [
    "a spreadsheet with a title above columns named for years, under --header",
    `Report,\nto,2024\n${U},1\n`,
    headed(",", 1, "to"),
    withFlags("--header"),
  ],
  [
    "a title above columns named for sites, under --header",
    `Report\n${U},n\n${V},1\n`,
    headed(",", 1, U),
    withFlags("--header"),
  ],
  ["columns named for dates", "Adresse,2024-01-01,2024-02-01\n/a,1,2\n", headed(",", 0, "Adresse")],
  [
    "dated rows, of which the first has no URL",
    `broken,2024-01-01\n${U},2024-01-02\n`,
    bare(",", 0, 1),
  ],
  ["a disavow file", `domain:a.test\ndomain:b.test\n${U}\n`, bare("none", 0, 1)],
  [
    "a column named for an Open Graph property",
    `og:image.src,n\n${U},1\n`,
    headed(",", 0, "og:image.src"),
  ],
  [
    "a first row without a URL, whose duration is a time",
    `broken,10:20\n${U},12\n`,
    bare(",", 0, 1),
  ],
  ["columns named for years", "Page,2023,2024\n/a,5,6\n", headed(",", 0, "Page")],
  [
    "flattened JSON with dots in its names",
    `request.url,response.status\n${U},200\n`,
    headed(",", 0, "request.url"),
  ],
  [
    "flattened JSON without numbers",
    `user.name,link.href\nada,${U}\n`,
    headed(",", 0, "link.href"),
  ],
  [
    "an analytics header with a slash",
    "Page/Screen,Views\n/a,200\n",
    headed(",", 0, "Page/Screen"),
  ],
  [
    "a ranking of domains without a header",
    "1,example.com\n2,example.org\n",
    bare(",", 0, 2, HOSTS),
  ],
  [
    "contacts whose first site lacks a scheme",
    `example.com,Ada\n${U},Bob\n`,
    bare(",", 0, 1, HOSTS),
  ],
  [
    "contacts whose first row says no website",
    `Name,Website\nAda,no website\nBob,${U}\n`,
    headed(",", 0, "Website"),
  ],
  [
    "a crawl whose first row has no URL",
    `URL,Title\nunknown,Home page\n${U},One\n`,
    headed(",", 0, "URL"),
  ],
  ["a headerless crawl whose first row has no URL", `not known,200\n${U},200\n`, bare(",", 0, 1)],
  ["a list whose first URL is mistyped", `htp:/bad url\n${U}\n`, bare("none", 0, 1)],
  [
    "a list of slugs that may have a header",
    "intro\nabout\n",
    headed("none", 0, "intro", { notice: "--no-header" }),
    { args: RESOLVE },
  ],
  [
    "a header that --column finds below facts",
    `Made by,Ann\nid,to\n1,about\n`,
    headed(",", 1, "to"),
    { args: [...RESOLVE, "--column", "to"] },
  ],
  [
    "a report with a fact above a header whose first name has two words",
    `Site,Shop\nFirst name,URL\nAda,${U}\n`,
    headed(",", 1, "URL"),
  ],
  [
    "a headerless table whose first rows have no URL and different widths",
    `none,Ann\nnone,Bob,200\n${U},Cy,200\n`,
    bare(",", 0, 1),
  ],
  [
    "a first address whose long path ends in links",
    `a.test/2024/01/05/how-we-found-and-repaired-all-our-broken-links,Ann\n${U},Bob\n`,
    bare(",", 0, 1, HOSTS),
  ],
  [
    "an empty row above columns named for sites, under --header",
    `,\n${U},n\n${V},1\n`,
    headed(",", 1, U),
    withFlags("--header"),
  ],
  [
    "a comparison of sites below a title",
    `Report,\nto,${U}\n${V},1\n`,
    headed(",", 1, "to"),
    withFlags("--column", "to"),
  ],
];

const columns = [
  [
    "a redirect map whose notes start with a URL",
    `from,note\n/a,${U}/ is gone\n`,
    headed(",", 0, "from"),
  ],
  [
    "files, with descriptions that start with a URL",
    `file,Description\na.pdf,${U}/ has it\n`,
    headed(",", 0, "file"),
  ],
  [
    "domains, with messages that start with a URL",
    `Domain,Message\na.test,${U}/ is down\n`,
    headed(",", 0, "Domain", HOSTS),
  ],
  [
    "sites, of which a few have a document",
    "Site,Document\na.test,\nb.test,https://a.test/How to apply\nc.test,\n",
    SEVERAL_COLUMNS,
  ],
  [
    "paths, of which a few have a remark that starts with a URL",
    `from,why\n/a,\n/b,${U}/ is down\n/c,\n`,
    headed(",", 0, "from"),
  ],
  [
    "documents with spaces, beside their file names",
    "Document,File\nhttps://a.test/How to apply,a.pdf\n",
    SEVERAL_COLUMNS,
  ],
  [
    "documents with spaces, beside their folders",
    "Document,Team\nhttps://a.test/How to apply,/hr\n",
    SEVERAL_COLUMNS,
  ],
  [
    "paths, beside messages that start with a URL",
    `path,message\n/a,${U}/ is down\n`,
    headed(",", 0, "path"),
  ],
  [
    "hosts, of which a few have an error that starts with a URL",
    `host,error\na.test,\nb.test,${U}/ is down\nc.test,\n`,
    headed(",", 0, "host", HOSTS),
  ],
  [
    "a crawl with a domain, a path and a URL",
    `Site,Page,URL\na.test,/a,${U}\n`,
    headed(",", 0, "URL"),
  ],
  ["a redirect map with two columns of URLs", `from,to\n${U},${V}\n`, SEVERAL_COLUMNS],
  ["a page and the relative links on it", `source,href\n${U},/a\n${U},/b\n`, SEVERAL_COLUMNS],
  ["pages with an occasional referrer", `Page,Ref\n/a,\n/b,${U}\n/c,\n`, SEVERAL_COLUMNS],
  [
    "documents with spaces beside their site",
    "Document,Site\nhttps://a.test/How to apply,b.test\n",
    SEVERAL_COLUMNS,
  ],
  [
    "domains with notes, of which one is a URL",
    `Domain,Note\na.test,all is well\nb.test,no news\nc.test,${U}\n`,
    headed(",", 0, "Domain", HOSTS),
  ],
  [
    "paths with notes that start with a URL",
    `Page,Note\n/a,${U} is down again\n`,
    headed(",", 0, "Page"),
  ],
  [
    "wiki URLs with spaces under a heading",
    "id,url\n1,https://a.test/wiki/New York City\n",
    headed(",", 0, "url"),
  ],
  [
    "file names beside their site",
    "Site,Page\na.test,shoes/red\nb.test,index.html\n",
    headed(",", 0, "Page"),
  ],
  [
    "domains with their time zone",
    "Domain,Zone\na.test,Europe/London\n",
    headed(",", 0, "Domain", HOSTS),
  ],
  ["paths beside a count named Links", "Links,Page\n85,/shoes\n", headed(",", 0, "Page")],
  ["URLs beside a count named Links", `to,Links\n${U},85\n`, headed(",", 0, "to")],
  ["paths beside the name of a file", "to,file\n/a,a.html\n", headed(",", 0, "to")],
  ["file names beside an unnamed domain", "a.test,shoes/red\n", bare(",", 0, 2)],
  [
    "file names beside a domain and a count named Links",
    "from,to,Links\na.test,shoes/red,1\n",
    headed(",", 0, "to"),
  ],
  [
    "contacts of whom few have a site",
    `name,web\nAda,none\nBob,none\nCy,${U}\n`,
    headed(",", 0, "web"),
  ],
  [
    "contacts of whom most say no site",
    `name,Website\nCy,${U}\nAda,not known\nBob,not known\n`,
    headed(",", 0, "Website"),
  ],
  [
    "phrases to encode",
    "Search\nred shoes\nblue bags\n",
    headed("none", 0, "Search", { notice: "--no-header" }),
    { args: ["encode"] },
  ],
  ["notes that start with a site", `id,note\n1,https://a.test moved\n`, NO_COLUMN],
  [
    "a table of contents, for resolve",
    "id,to\n1,#a\n2,#b\n",
    headed(",", 0, "to"),
    { args: RESOLVE },
  ],
  ["links of which most are fragments", "id,to\n1,#a\n2,#b\n3,/c\n", headed(",", 0, "to")],
  ["a table of colours", "name,colour\nred,#ff0000\n", NO_COLUMN],
  ["a table of street addresses", "id,address\n1,12 High Street\n", NO_COLUMN],
  [
    "a table of notes that sometimes are a URL",
    `id,note\n1,all is well\n2,no news\n3,${U}\n`,
    NO_COLUMN,
  ],
  ["slugs under a heading", "id,slug\n1,about\n", headed(",", 0, "slug"), { args: RESOLVE }],
  ["a column of Markdown headings", "title\n## Intro\n## Usage\n", NO_COLUMN],
  [
    "JSON Lines whose URLs are all nested",
    `{"a":{"u":"${U}"}}\n`,
    { error: "contain URLs; to find the URLs under all keys, use urikit extract" },
    PIPE,
  ],
  ["a column of times to encode", "when\n2024-01-01 10:00 UTC\n", NO_COLUMN, { args: ["encode"] }],
  [
    "a redirect map with a row that has no link",
    `from,to\n${U},\nnone,yet\n${V},${W}\n`,
    SEVERAL_COLUMNS,
  ],
  [
    "a redirect map whose second group starts without a link",
    `from,to,n\n${U},,1\n\nnone,,2\n${V},${W},3\n`,
    SEVERAL_COLUMNS,
  ],
  [
    "a redirect map whose second group starts without a count",
    `from,to,n\n${U},,1\n\n${V},${W},none\n`,
    SEVERAL_COLUMNS,
  ],
  [
    "a column of URLs with many comments",
    `to\n# one of them\n# and another\n${U}\n`,
    headed("none", 0, "to", { values: [U] }),
  ],
];

const rows = [
  [
    "an export with a row of totals",
    `url,n\n${U},1\nTotal,1\n`,
    headed(",", 0, "url", { values: [U] }),
  ],
  [
    "two exports joined with cat",
    `url,n\n${U},1\nurl,n\n${V},2\n`,
    headed(",", 0, "url", { values: [U, V] }),
  ],
  [
    "an export with comments between its sections",
    `url,n\n${U},1\n# Mobile\n${V},2\n`,
    headed(",", 0, "url", { values: [U, V] }),
  ],
  [
    "notes that are Markdown headings",
    `note,url\n# Intro,${U}\n`,
    headed(",", 0, "url", { values: [U] }),
  ],
  [
    "search terms that include Total, # and a number",
    "term,n\nred,1\nTotal,2\n# 1\n42,3\n\nblue bags,4\n",
    headed(",", 0, "term", { values: ["red", "Total", "# 1", "42", "blue bags"] }),
    withFlags("--column", "term"),
  ],
  [
    "IDs in groups, of which one resembles a path",
    "to,n\nab,1\ncd,1\ne/f,1\n\ngh,2\n",
    headed(",", 0, "to"),
    withFlags("--column", "to"),
  ],
  [
    "domains with a second table of words",
    "Domain,owner\na.test,Ann\n\nCountry,Users\nChile,7\nPeru,8\n",
    headed(",", 0, "Domain", { values: ["a.test"], badLines: [4, 5, 6], ...HOSTS }),
  ],
  [
    "a second table whose header has two words",
    "url,n\n/a,1\n\nSource/Medium,New users\nbing/cpc,2\n",
    headed(",", 0, "url", { badLines: [4, 5] }),
  ],
  [
    "a redirect map with an optional status",
    `/a ${U}\n/b ${V}\n/c ${W}\n/d ${U} 301\n`,
    bare("space", 0, 2, { values: [U, V, W, U] }),
    withFlags("--delimiter", "space"),
  ],
  [
    "a row that has shifted by one cell",
    "Page,n\n/a,1\n/b,1\n1/5/24,2\n",
    headed(",", 0, "Page", { badLines: [4] }),
  ],
  [
    "a link to a page named 404",
    "Page,n\n/a,1\n/b,1\n404,2\n",
    headed(",", 0, "Page"),
    { args: RESOLVE },
  ],
  [
    "an export with a second table",
    `url,n\n${U},1\n\nCountry,Users\nChile,7\n`,
    headed(",", 0, "url", { values: [U], badLines: [4, 5] }),
  ],
  [
    "a second table whose header resembles a path",
    "url,n\n/a,1\n/b,1\n\nSource/Medium,Visits\nbing/cpc,2\n",
    headed(",", 0, "url", { badLines: [5, 6] }),
  ],
  [
    "domains in groups",
    "Domain,n\na.test,1\n\nb.test,2\n",
    headed(",", 0, "Domain", { values: ["a.test", "b.test"], ...HOSTS }),
  ],
  [
    "a URL with an unquoted comma",
    `id,url\n1,${U}\n2,${V},x\n`,
    headed(",", 0, "url", { badLines: [3] }),
  ],
  [
    "the same without a header",
    `${U},1\n${U},1\n${U},1\n${V},x,1\n`,
    bare(",", 0, 1, { badLines: [4] }),
  ],
  [
    "URLs with any number of tags",
    `${U},a b\n${V},a,b\n${W},a,b,c\n`,
    bare(",", 0, 1, { values: [U, V, W] }),
  ],
  [
    "a redirect map with a comment between its rows",
    `/a ${U}\n# moved here\n/b ${V}\n`,
    bare("space", 0, 2, { values: [U, V] }),
    withFlags("--delimiter", "space"),
  ],
  [
    "a redirect map whose first status comes after the sample",
    `${`/a ${U}\n`.repeat(500)}/b ${V} 301\n`,
    bare("space", 0, 2),
    withFlags("--delimiter", "space"),
  ],
  [
    "slugs in groups, with a note in the second",
    `url,note\n${U},\n\nabout,new\n`,
    headed(",", 0, "url"),
    { args: [...RESOLVE, "--column", "url"] },
  ],
];

const notices = [
  ["a table of paths in a pipe", "Page,Inlinks\n/shoes,85\n", list(MAYBE_TABLE), PIPE],
  [
    "a table without a header in a pipe",
    `1,${U}\n2,${V}\n`,
    list({ ...MAYBE_TABLE, badLines: [1, 2] }),
    PIPE,
  ],
  ["a redirect map", "/old /new\n", list(SEVERAL_VALUES), PIPE],
  ["a hosts file", "127.0.0.1 ads.test\n", list(SEVERAL_VALUES), PIPE],
  ["URLs with their status", `${U} 200\n${V} 404\n`, list(SEVERAL_VALUES), PIPE],
  ["domains with their count", "example.com 85\n", list(SEVERAL_VALUES), PIPE],
  ["a list in which a later line has two URLs", `${U}\n${V} ${W}\n`, list(SEVERAL_VALUES), PIPE],
  [
    "a list with one sentence among its URLs",
    `/a\n/b\nsee\t${U}\n`,
    list({ ...SEVERAL_VALUES, badLines: [3] }),
    PIPE,
  ],
  [
    "a list of search terms with numbers",
    "top 10\nwindows 11\n",
    list(),
    { args: RESOLVE, file: null },
  ],
  ["a list in which one address has a comma", "a/b\nc/d\ne/f,g\n", list(), PIPE],
  ["a table whose titles cite URLs", `title,to\nsee ${V},${U}\n`, headed(",", 0, "to")],
  [
    "a list of file names under --column",
    `${U}/a # 1.pdf\n`,
    bare("none", 0, 1, { notice: "use --trailing-comments" }),
    piped("--column", "1"),
  ],
  [
    "a redirect map under --delimiter none",
    "/old /new\n",
    bare("none", 0, 1),
    withFlags("--delimiter", "none"),
  ],
  ["a redirect map to encode", "/old /new\n", bare("none", 0, 1), { args: ["encode"] }],
  [
    "a list of slugs under --header",
    "intro\nabout\n",
    headed("none", 0, "intro"),
    { args: [...RESOLVE, "--header"] },
  ],
  [
    "a list of slugs whose header --column names",
    "to\nabout\n",
    headed("none", 0, "to"),
    { args: [...RESOLVE, "--column", "to"] },
  ],
  ["a redirect map named .csv", "/old /new\n", bare("none", 0, 1, SEVERAL_VALUES)],
  ["a list with comments", `${U} # see ${V}\n`, list({ values: [U], ...COMMENT }), PIPE],
  [
    "a list with comments named .csv",
    `${U}\n${V} # old\n`,
    bare("none", 0, 1, { notice: "use --trailing-comments" }),
  ],
  [
    "a short table of paths below a long title",
    "Report\nof today\nby Ann\nPage,n\n/a,1\n",
    list(MAYBE_TABLE),
    PIPE,
  ],
  ["numbered paths that end in semicolons", "1,/a;\n2,/b;\n3,/c\n", list(SEVERAL_VALUES), PIPE],
  ["file names with # beside an empty column", `url,note\n${U} # 1.pdf,\n`, headed(",", 0, "url")],
  ["prose named .csv", `we read ${U} today\nand then ${V} too\n`, { error: "use urikit extract" }],
];

export const examples = { formats, documents, delimiters, headers, columns, rows, notices };

/** Runs an example, and returns what it printed in the same form as `expected`. */
export async function observe([, text, expected, call], urikit) {
  const { args = ["get", "{url}"], file = "t.csv" } = call ?? {};
  const { stdout, stderr, status } = await (file === null
    ? urikit([...args, "--verbose"], { input: text })
    : urikit([...args, "--verbose", "-f", file], { files: { [file]: text } }));
  const message = stderr.match(/^urikit: .*/gm)?.join("\n");
  const shorten = (wanted) => (wanted && message?.includes(wanted) ? wanted : message);
  if (status === 2) return { error: shorten(expected.error) };
  return {
    plan: /^[^:\n]+: read as (.*)$/m.exec(stderr)?.[1],
    values: expected.values && stdout.split("\n").slice(0, -1),
    badLines: stderr.match(/(?<=^[^:\n]+:)\d+(?=:\d+: )/gm)?.map(Number),
    notice: shorten(expected.notice),
  };
}
