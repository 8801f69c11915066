import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { success } from "../helpers.js";

test.each([
  ["https://h/?ids=1,2\nhttps://h/?ids=3,4\n", [], "--delimiter ,", "--delimiter none"],
  ["a;b,c\nd;e,f\n", ["--column", "1", "--header"], "--delimiter ';'", "--delimiter ,"],
  ["intro\nabout\n", [], "--header", "--no-header"],
  ["Site,http://s/\nMap,http://s/m\n\nn,url\n1,http://h/\n", [], "--skip 3", "--skip 0"],
])("%j fits two plans, and gets one notice", async (input, flags, chosen, other) => {
  const args = ["resolve", "--base", "x:/", "--table", ...flags];
  const { stderr, status } = await urikit(args, { input });
  expect(stderr.replace(/; if .*, use/, " or")).toBe(
    `urikit: stdin: read as ${chosen} or ${other}\n`,
  );
  expect(status).toBe(0);
});

test.each(["https://h/my file.pdf\nhttps://h/a b\n", "../my notes\n/a/b c/d\n", "/a,b\n/c,d\n"])(
  "%j is an ordinary list, and gets no notice",
  async (input) => {
    expect((await urikit(["resolve", "--base", "x:/"], { input })).stderr).toBe("");
  },
);

const U = "https://a.test/1";
const V = "https://a.test/2";
const GET = ["get", "{url}"];

/** Returns the calls that a message suggests: `urikit extract`, or the same call with more flags. */
function suggestionsIn(message, args) {
  // The first part of a message says how the input was read, and its flags are not suggestions.
  const advice = message.replace(/read as [^;]*/, "");
  const listed = /--column: (.*?)(?:;|$)/.exec(advice)?.[1].match(/\d+(?= "|,|$)/g) ?? [];
  const flags =
    advice.match(/(?:--[a-z-]+(?![a-z:-])(?: (?!-)(?:'[^']*'|\S*[^\s,]|,))? ?)+/g) ?? [];
  return [
    ...(advice.includes("urikit extract") ? [["extract"]] : []),
    ...listed.map((number) => [...args, "--column", number]),
    ...flags.map((text) => [...args, ...text.replaceAll("'", "").trim().split(" ")]),
  ];
}

// Each row has the output that following each suggestion must print, in the order of the message.
test.each([
  ["an nginx map", `## Map with 3 types;\n\n/a ${U};\n/b ${V};\n`, GET, [[U, V]]],
  ["an nginx map under --table", `## Map with 3 types;\n\n/a ${U};\n`, [...GET, "--table"], [[U]]],
  ["an nginx map of paths", "/a /b;\n/c /d;\n", GET, [["/a", "/c"]]],
  ["a redirect map", `/old ${U} 301\n`, GET, [[U], [U]]],
  ["a redirect map of paths", "/old /new\n", GET, [["/old"]]],
  ["a redirect map under --column", `/old ${U}\n`, [...GET, "--column", "1"], [[U], [U]]],
  ["a hosts file", "127.0.0.1 ads.test\n", GET, [["ads.test"]]],
  [
    "a hosts file with tabs and only IPv4",
    "0.0.0.0\tads.test\n0.0.0.0\tb.test\n",
    GET,
    [["ads.test", "b.test"]],
  ],
  ["a table whose columns are numbered", `0,1\n${U},1\n${V},2\n`, GET, [[U, V]]],
  [
    "a hosts file with tabs",
    "# hosts\n127.0.0.1\tlocalhost\n::1\tlocalhost\n",
    GET,
    [["localhost", "localhost"]],
  ],
  [
    "URLs with their status",
    `${U} 200\n${V} 404\n`,
    GET,
    [
      [U, V],
      [U, V],
    ],
  ],
  ["URLs with their title", `${U} | A title\n`, GET, [[U], [U]]],
  ["URLs with a remark", `${U} is down again\n`, GET, [[U], [U]]],
  ["domains with their count", "example.com 85\n", GET, [["example.com"]]],
  ["addresses with their status", "example.com/a 301\n", GET, [["example.com/a"]]],
  ["a W3C log", "#Fields: date cs-uri-stem\n2024-01-01 /a\n", GET, [["/a"]]],
  [
    "a list with a later line of two URLs",
    `${U}\n${V} ${U}\n`,
    GET,
    [
      [U, V, U],
      [U, V],
    ],
  ],
  ["a list with a later sentence", `${U}\nsee also ${V}\n`, GET, [[U, V]]],
  ["Markdown", `# Links\n\n- [a](${U})\n`, GET, [[U]]],
  ["prose", `see ${U}\nor else ${V} maybe\n`, GET, [[U, V]]],
  ["prose with paths", "see /a\nor else /b maybe\n", GET, []],
  ["a table of paths", "Page,Inlinks\n/shoes,85\n", GET, [["/shoes"]]],
  ["a table with two columns of paths", "from,to\n/a,/b\n", GET, [["/a"]]],
  ["a table without a header", `1,${U}\n2,${V}\n`, GET, [[U, V]]],
  ["a table of URLs and titles", `${U},Home page\n${V},About us\n`, GET, [[U, V]]],
  ["a table with two columns of URLs", `from,to\n${U},${V}\n`, GET, [[U], [V]]],
  [
    "a table with URLs and domains",
    `Document,Site\n${U}/How to apply,b.test\n`,
    GET,
    [[`${U}/How to apply`], ["b.test"]],
  ],
  ["a table of words", "first,last\nann,2\n", GET, [["ann"], ["2"]]],
  [
    "a table of lists of numbers",
    `${U}?ids=1,2\n`,
    [...GET, "--from", "table"],
    [[`${U}?ids=1,2`]],
  ],
  ["a table below URLs", `Site,${U}\nMap,${V}\n\nn,url\n`, [...GET, "--from", "table"], [[U, V]]],
  ["a second table of URLs", `url,n\n${U},1\n\nto,m\n${V},2\n`, GET, [[V]]],
  [
    "a column of slugs",
    "intro\nabout\n",
    ["resolve", "--base", "x:/", "--from", "csv"],
    [["x:/intro", "x:/about"]],
  ],
  ["a list with comments", `${U}/Invoice # 12.pdf\n`, GET, [[`${U}/Invoice # 12.pdf`]]],
  ["a table with comments", `${U}\n${V} # old\n`, [...GET, "--from", "csv"], [[U, V]]],
  ["a list of hosts", "example.com\n", ["get", "{host}"], [["example.com"]]],
  [
    "a log with a target that starts with //",
    `::1 - - [05/Jan/2024:10:00:00 +0000] "GET //a.php HTTP/1.1" 200 5\n`,
    ["validate"],
    [["/.//a.php"]],
  ],
  ["a playlist", "#EXTM3U\npart1.ts\n", ["validate"], [["part1.ts"]]],
  ["XML", `<?xml version="1.0"?>\n<a href="${U}"/>\n`, GET, [[U]]],
  ["a JSON document", `{\n  "url": "${U}"\n}\n`, GET, [[U]]],
  ["a minified JSON document", `{"next":"${U}","a":["${V}"]}\n`, GET, [[U, V]]],
  ["JSON Lines with nested URLs", `{"a":{"u":"${U}"}}\n{"a":[]}\n`, GET, [[U]]],
  ["JSON Lines with two URLs", `{"a":"${U}","b":"${V}"}\n`, GET, [[U, V], [U], [V]]],
])("the advice for %s works", async (_name, input, args, outputs) => {
  const { stderr } = await urikit(args, { input });
  const messages = stderr.match(/^urikit: .*/gm) ?? stderr.match(/^.*after a blank line.*/m);
  expect(messages).toHaveLength(1);
  const results = await Promise.all(
    suggestionsIn(messages[0], args).map((call) => urikit(call, { input })),
  );
  expect(results.map(({ stdout }) => stdout.split("\n").slice(0, -1))).toEqual(outputs);
  for (const result of results) {
    expect(result.status).not.toBe(2);
    expect(result.stderr).not.toContain(messages[0]);
  }
  expect((await urikit(["encode"], { input })).stderr).toBe("");
});

test("a notice does not suggest a plan that would be rejected", async () => {
  const input = `Site,${U}\nMap,${V}\n\nn,url\n1,${U}\n`;
  expect(await urikit([...GET, "--column", "url"], { input })).toEqual(success(`${U}\n`));
});

test.each([
  [`/old ${U} 301\n`, /extract, or --delimiter space$/],
  ["/old /new\n", /--delimiter space --column 1$/],
  ["127.0.0.1 ads.test\n", /--delimiter space --column 2$/],
  ["# hosts\n127.0.0.1\tlocalhost\n::1\tlocalhost\n", /if it is a table/],
  [`${U} 200\n${V} 404\n`, /extract, or --delimiter space$/],
  ["example.com 85\n", /--delimiter space$/],
  ["example.com/a 301\nexample.com/b 404\n", /--delimiter space$/],
  [`${U}\n${V} ${U}\n`, /extract, or --delimiter space --column 1$/],
  [`${U}\n${V} # mine\n`, /--no-trailing-comments$/],
])("%j as a list gets the same single notice from other commands", async (input, notice) => {
  for (const args of [["normalize", "--default-scheme", "https"], ["validate"]]) {
    const { stderr } = await urikit(args, { input });
    expect(stderr.match(/^urikit: .*/gm)).toEqual([expect.stringMatching(notice)]);
  }
});

test("a value that loses a trailing comment gets a notice, even after another notice", async () => {
  const { stderr } = await urikit(GET, { input: `${U} ${V}\n${U}/Invoice # 12.pdf\n` });
  expect(stderr).toMatch(/several values.*\n.*--no-trailing-comments\n$/);
});

test("a log line below the banner of tail gets the advice --from log", async () => {
  const input =
    '==> a.log <==\n::1 - - [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5 "x://r" "A"\n';
  expect((await urikit(GET, { input })).stderr).toMatch(/^urikit: .*; use --from log$/m);
  expect((await urikit([...GET, "--from", "log"], { input })).stdout).toBe("/a\n");
});
