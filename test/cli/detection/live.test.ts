import { setImmediate } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { collector, urikit } from "../../support/command.js";

/** Lets the command process all input that it has received. */
async function settle() {
  for (let turn = 0; turn < 10; turn++) {
    await setImmediate();
    await vi.dynamicImportSettled();
  }
}

/**
 * Sends each piece through a pipe, followed by a pause of one second on a fake clock. `printed` has the
 * output at the end of each pause, and `reported` the messages.
 */
async function withPauses(args, pieces, terminals = []) {
  const [stdout, stderr] = [collector(), collector()];
  const [printed, reported] = [[], []];
  async function* input() {
    for (const piece of pieces) {
      const before = stdout.text.length;
      yield piece;
      await settle();
      vi.advanceTimersByTime(terminals.length > 0 ? 0 : 1000);
      await settle();
      printed.push(stdout.text.slice(before));
      reported.push(stderr.text);
    }
  }
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  try {
    return {
      result: await urikit(args, { input: input(), stdout, stderr, terminals }),
      printed,
      reported,
    };
  } finally {
    vi.useRealTimers();
  }
}

const U = "https://a.test/1";
const V = "https://a.test/2";
const LOG = '::1 - - [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5 "x://r" "A (b; c, d)"';
const GET = ["get", "{url}"];
const TABLE = [...GET, "--table"];
const RESOLVE = ["resolve", "--base", "x:/"];

// `first` is the number of the first line after which there is output. Each later line has output too.
test.each([
  ["a list", GET, [U, V], 1],
  ["a list of words", GET, ["hello", U], 1],
  ["a list with a comment above it", GET, ["# links", U, V], 2],
  ["a list with trailing comments", GET, ["a.test # one, two", "b.test"], 1],
  ["a list of URLs with spaces and commas", GET, [`${U}/a b,c`, V], 1],
  ["a list of addresses with commas", GET, ["a.test/a,b", "a.test/c,d", V], 2],
  ["a list that starts with {}", GET, ["{}", U, V], 2],
  ["a list under --table", TABLE, [U, V], 1],
  ["a list of words under --table", [...RESOLVE, "--table", "--no-header"], ["a", "b"], 1],
  ["a list of slugs under --table", [...RESOLVE, "--table"], ["slug", "a", "b"], 2],
  ["a table", GET, ["url,n", `${U},1`, `${V},2`], 2],
  ["a table under --table", TABLE, ["url,n", `${U},1`, `${V},2`], 2],
  ["a table under --into", [...GET, "--into", "new"], [`${U}\t1`, `${V}\t2`], 1],
  ["a table with a title", TABLE, ["Report", "", "n,to", `1,${U}`, `2,${V}`], 4],
  [
    "a table with a title, under --column",
    [...TABLE, "--column", "to"],
    ["Report", "of today", "n,to", `1,${U}`],
    4,
  ],
  ["a table whose first row has no URL", TABLE, ["n,to", "1,", `2,${U}`, `3,${V}`], 3],
  ["a table whose URLs start after its domains", TABLE, ["Site,URL", "a.test,", `b.test,${U}`], 3],
  ["a table with an empty column of links", TABLE, ["to,Image URL", `${U},`, `${V},`], 2],
  ["a table of domains", TABLE, ["1,a.test,", "2,b.test,"], 1],
  ["a table of domains with an empty column", TABLE, ["name,note", "a.test,", "b.test,"], 2],
  ["a table of paths under a link name", TABLE, ["n,href", "1,a/b", "2,c/d"], 2],
  ["a table of file names", TABLE, Array(11).fill("1,a/b"), 10],
  [
    "a table of numbers and words",
    [...RESOLVE, "--table", "--column", "2"],
    ["1,a", "2,b", "3,c"],
    2,
  ],
  [
    "a table whose flags give the whole plan",
    [
      ...TABLE,
      "--from",
      "table",
      "--delimiter",
      ",",
      "--no-header",
      "--skip",
      "0",
      "--column",
      "2",
    ],
    ["1,about", `2,${U}`],
    1,
  ],
  ["JSON Lines", GET, [`{"u":"${U}"}`, `{"u":"${V}"}`], 1],
  ["JSON Lines under --table", TABLE, [`{"n":1,"u":"${U}"}`, `{"n":2,"u":"${V}"}`], 1],
  ["JSON Lines that start with an empty object", GET, ["{}", `{"u":"${U}"}`], 2],
  ["JSON Lines that start without a URL", GET, ['{"event":"start"}', `{"u":"${U}"}`], 2],
  ["JSON Lines that start with a file name", GET, ['{"n":1,"f":"a/b.js"}', `{"u":"${U}"}`], 2],
  [
    "JSON Lines that start with a host name",
    GET,
    ['{"host":"a.test"}', `{"host":"a.test","u":"${U}"}`],
    2,
  ],
  ["JSON Lines of paths", GET, ['{"to":"/a"}', '{"to":"/b"}'], 1],
  ["JSON Lines of domains under a link name", GET, ['{"url":"a.test"}', '{"url":"b.test"}'], 1],
  [
    "JSON Lines whose URLs start after their paths",
    GET,
    ['{"to":"/a","url":""}', `{"to":"/b","url":"${U}"}`],
    2,
  ],
  [
    "a table whose URLs start after its file names",
    GET,
    ["file,url", "a/b.png,", "c/d.png,", `e/f.png,${U}`],
    4,
  ],
  ["JSON Lines that start with NaN", [...GET, "--column", "u"], ['{"u":NaN}', `{"u":"${U}"}`], 2],
  ["JSON Lines under --column", [...TABLE, "--column", "U"], ['{"n":1}', `{"u":"${U}"}`], 1],
  ["JSON Lines under a column number", [...TABLE, "--column", "2"], ['{"n":1}', `{"u":"${U}"}`], 2],
  [
    "JSON Lines below a banner",
    [...GET, "--from", "jsonl", "--column", "U"],
    ["starting", `{"u":"${U}"}`],
    2,
  ],
  ["a column of URLs with commas", TABLE, ["url", `${U},a`, V], 2],
  [
    "a table with commas in its first cell",
    [...TABLE, "--column", "2"],
    ["name;url", `Ng, Ann;${U}`],
    2,
  ],
  ["Markdown for extract", ["extract"], [`[a](${U})`, `[b](${V})`], 1],
  [
    "one column under --delimiter none",
    [...RESOLVE, "--table", "--delimiter", "none"],
    ["slug", "a,b"],
    2,
  ],
  ["a log", GET, [LOG, LOG], 1],
  ["a log under --table", TABLE, [LOG, LOG], 1],
  ["the referrers of a log", [...GET, "--column", "referrer"], [LOG, LOG], 1],
  ["a playlist", [...RESOLVE, "--table"], ["#EXTM3U", "#EXTINF:4,", "a.ts"], 1],
  ["text for extract", ["extract"], ["starting", `see ${U}`, "or www.a.test"], 2],
  ["text with www. for extract", ["extract"], ["see www.a.test", `[a](${U})`], 1],
  ["a table for extract", ["extract"], ["url,n", `${U},1`], 2],
])("%s in a live pipe is printed line by line", async (_name, args, lines, first) => {
  const pieces = lines.map((line) => `${line}\n`);
  const { result, printed } = await withPauses(args, pieces);
  expect(printed.map((text) => text !== "")).toEqual(lines.map((_, index) => index + 1 >= first));
  const { stdout, status } = await urikit(args, { input: pieces.join("") });
  expect(result).toMatchObject({ stdout, status });
});

test.each([
  [GET, "a,b", "a,b"],
  [GET, LOG, "/a"],
  [TABLE, U, U],
])("%j answers the typed line %s at once", async (args, line, output) => {
  expect((await withPauses(args, [`${line}\n`], ["stdin"])).printed).toEqual([`${output}\n`]);
});

test("a pause in the middle of a line changes nothing", async () => {
  const { result } = await withPauses(GET, ['{"u":"https://a', '.test/1"}\n']);
  expect(result).toEqual({ stdout: `${U}\n`, stderr: "", status: 0 });
});

test("the command says once why it is waiting if several columns contain URLs", async () => {
  const pieces = ["url,link\n", `${U},${V}\n`, `${U},${V}\n`];
  const { result, reported } = await withPauses(TABLE, pieces);
  const notice = expect.stringMatching(/^urikit: stdin: waiting .* --column: 1 "url", 2 "link"\n$/);
  expect(reported).toEqual(["", notice, notice]);
  expect(result).toMatchObject({ stdout: "", status: 2 });
});

test.each([
  [
    "JSON Lines",
    "",
    '{"hostname":"a.test"}\n',
    `{"hostname":"a.test","url":"${U}"}\n`,
    '1 "hostname"',
  ],
  ["a table", "Site,URL\n", "a.test,\n", `a.test,${U}\n`, '1 "Site"'],
])(
  "%s with host names keeps waiting for URLs, and says so",
  async (_name, header, early, late, column) => {
    const { result, printed, reported } = await withPauses(
      ["get", "{scheme}", "--into", "new"],
      [header + early.repeat(12), late],
    );
    expect(printed[0]).toBe("");
    expect(reported[0]).toMatch(new RegExp(`waiting .* no column has whole URLs .*: ${column}\n$`));
    expect(result.stdout).toMatch(/https"?}?\n$/);
  },
);

test("a table that arrives without a pause is planned from all of its sample", async () => {
  const input = [`from,to\n${U},\n`, `${U},${V}\n`];
  expect(await urikit(TABLE, { input })).toMatchObject({ stdout: "", status: 2 });
});

test("a list that starts with a URL is answered before its pipe counts as slow", async () => {
  // With any terminal, `withPauses` does not advance the clock.
  expect((await withPauses(GET, [`${U}\n`], ["stderr"])).printed).toEqual([`${U}\n`]);
});

test("extract reads all of its sample from a pipe that is not slow", async () => {
  const pieces = [`${U}\n`, "[a](b.md)\n"];
  const { result } = await withPauses(["extract", "--base", "x:/"], pieces, ["stderr"]);
  expect(result.stdout).toBe(`${U}\nx:/b.md\n`);
});

test("the first record of a live pipe is not mistaken for a minified document", async () => {
  const { result } = await withPauses(GET, [`{"u":"${U}","more":["${V}"]}\n`, `{"u":"${V}"}\n`]);
  expect(result).toEqual({ stdout: `${U}\n${V}\n`, stderr: "", status: 0 });
});
