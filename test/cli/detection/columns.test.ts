import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

const USE_EXTRACT = "to find the URLs under all keys, use urikit extract";

test.each([
  ["Page,Inlinks\n/shoes,85\n/bags,50", "/shoes\n/bags\n"],
  ["Links,Page\n85,/shoes\n50,/bags", "/shoes\n/bags\n"],
  ["Domain,Backlinks\nexample.com,85", "example.com\n"],
  [
    "Rank;Site;Seen\n1;example.com;2024-01-05\n2;bücher.example;05/01/2024",
    "example.com\nbücher.example\n",
  ],
  ["1,example.com\n2,example.org", "example.com\nexample.org\n"],
  ["Site,Page,URL\nexample.com,/a,http://h/a", "http://h/a\n"],
  ["Site,Page\nexample.com,shoes/red\nexample.org,index.html", "shoes/red\nindex.html\n"],
  [
    "Type,Clicks/Day,Where\ntext/html,1.5,example.com\nN/A,2%,example.org",
    "example.com\nexample.org\n",
  ],
  ["# a\n# \n# b\nLanding page,Visits\n/,275\n/shoes,100", "/\n/shoes\n"],
  ['# ---,\n# "All, users\n#,\n\nPage,Visits\n/,"1,275"\n/a,1\nTotal,1276', "/\n/a\n"],
  ["#,URL\n1,http://h/a", "http://h/a\n"],
  ["Report for example.com\n\nPage\tRate\n/a\t1,5\n/b\t2,5", "/a\n/b\n"],
  ["/a;1,5\n/b;2,5", "/a\n/b\n"],
  ["Page,2023,2024\n/a,5,6", "/a\n"],
])("the links of %j are found", async (content, stdout) => {
  expect(await onFile("t.csv", content, "validate", "--relative", "--iri")).toEqual(
    success(stdout),
  );
});

test("numbers are never the URLs, unless --column names them", async () => {
  const content = "Links,Day\n85,2024-01-05\n";
  expect(await onFile("t.csv", content, "normalize")).toMatchObject({ stdout: "", status: 2 });
  expect((await onFile("t.csv", content, "normalize", "--column", "links")).stdout).toBe("85\n");
  expect(await onFile("t.csv", "Page,n\n/a,1\n/b,1\n/c,1\n1/5/24,2\n", "normalize")).toEqual({
    stdout: "/a\n/b\n/c\n",
    stderr: "t.csv:5:1: the cell contains a number or a date, not a URL\n",
    status: 1,
  });
});

test.each([
  "title,n\n## Intro,1\n## Usage,2",
  "title\n## Intro\n## Usage",
  "name,colour\nred,#ff0000\nblue,#0000ff",
  "id,link\n1,#intro\n2,#usage",
  "id,code\n1,// a comment here\n2,/ is the root",
  "id,address\n1,12 High Street\n2,4 Low Road",
  "id,Link\n1,Read more\n2,See all",
  "id,note\n1,https://h/a is down again\n2,https://h/ has moved",
  "id,note\n1,all is well\n2,no news\n3,https://h/a",
])("%j has no column of URLs, and is rejected with one message", async (content) => {
  expect(await onFile("t.csv", content, "normalize", "--table")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^urikit: t.csv: no column .* --column: 1 "\w+".*\n$/),
    status: 2,
  });
});

test.each([
  [
    "id,to\n1,https://h/Shared Files/My Plan 2.docx",
    "https://h/Shared%20Files/My%20Plan%202.docx\n",
  ],
  ["id,to\n1,https://h/?q=red running shoes", "https://h/?q=red%20running%20shoes\n"],
  ["id,url\n1,https://h/wiki/New York City", "https://h/wiki/New%20York%20City\n"],
  ["note,to\nhttps://h/a is down again,https://h/b", "https://h/b\n"],
  ["id,to\n1,#a\n2,#b\n3,/c", "#a\n#b\n/c\n"],
  ["note,url\n# Intro,https://h/a\n## Usage,https://h/b", "https://h/a\nhttps://h/b\n"],
])("a cell of %j is classified by all of its text, not only its start", async (content, stdout) => {
  expect(await onFile("t.csv", content, "normalize")).toEqual(success(stdout));
});

test("fragments alone select a column for resolve", async () => {
  expect(await onFile("t.csv", "id,to\n1,#a\n2,#b", "resolve", "--base", "x:/p")).toEqual(
    success("x:/p#a\nx:/p#b\n"),
  );
});

test.each([
  ["Domain,Zone\nexample.com,Europe/London\nb.org,America/New_York", "example.com\nb.org\n"],
  ["File,Domain\nreport.pdf,a.com\nb.png,b.org", "a.com\nb.org\n"],
  ["url|clicks\nhttp://h/a?b=c|5\nhttp://h/b|6", "http://h/a?b=c\nhttp://h/b\n"],
  ['url,note\nhttp://h/1,"see\nhttp://h/2, and more"\nhttp://h/3,x', "http://h/1\nhttp://h/3\n"],
  ["url,n\nhttp://h/1,1\nhttp://h/2,1\nTotal: 2 pages,2", "http://h/1\nhttp://h/2\n"],
  ["example.com,Ada\nhttp://h/,Bob", "example.com\nhttp://h/\n"],
  [
    "http://h/?ids=1,2&a=b\nhttp://h/?ids=3,4&a=b",
    "http://h/?ids=1,2&a=b\nhttp://h/?ids=3,4&a=b\n",
  ],
])("what only looks like a link or a row in %j is not treated as one", async (content, stdout) => {
  expect(await onFile("t.csv", content, "validate", "--relative")).toEqual(success(stdout));
});

test.each([
  ["id,body\n1,## Intro\n2,## Usage\n", '1 "id", 2 "body"'],
  ["name;color\nred;#ff0000\nblue;#0000ff\n", '1 "name", 2 "color"'],
  ['{"a":{"u":"https://h/"},"b":"x"}\n{"a":{"u":"https://i/"}}\n', `2 "b"; ${USE_EXTRACT}`],
  ['{"urls":["https://h/"],"b":"x"}\n{"urls":[]}\n', `2 "b"; ${USE_EXTRACT}`],
  ['{"n":1,"b":"x"}\n', '2 "b"'],
])("%j has no column of URLs, and is rejected once in a pipe too", async (input, columns) => {
  expect(await urikit(["normalize"], { input })).toEqual({
    stdout: "",
    stderr: `urikit: stdin: no column seems to contain URLs; choose one with --column: ${columns}\n`,
    status: 2,
  });
});

test.each(["0", "3", "to"])("--column %s is rejected if the table lacks it", async (column) => {
  expect(await onFile("t.csv", "id,url\n1,x://h\n", "normalize", "--column", column)).toEqual({
    stdout: "",
    stderr: `urikit: t.csv: there is no column "${column}"; the columns are 1 "id", 2 "url"\n`,
    status: 2,
  });
});

test("--column prefers a name in the same case, and rejects a name that is repeated", async () => {
  const run = (header, name) =>
    onFile("t.csv", `${header}\nx:1,x:2\n`, "normalize", "--column", name);
  expect(await run("url,URL", "URL")).toEqual(success("x:2\n"));
  expect((await run("url,url", "url")).stderr).toContain('use a number: 1 "url", 2 "url"');
});

test.each([
  '{"a":{"u":"https://h/"}}\n{"a":{"u":"https://i/"}}\n',
  '{"urls":["https://h/"]}\n{"urls":[]}\n',
])("%j has no key that --column could read, so only extract is suggested", async (input) => {
  expect(await urikit(["normalize"], { input })).toEqual({
    stdout: "",
    stderr: `urikit: stdin: no column seems to contain URLs; ${USE_EXTRACT}\n`,
    status: 2,
  });
});
