import { execFileSync } from "node:child_process";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { tables } from "../generators.js";
import { onFile, success } from "../helpers.js";

const planIn = (stderr) => /^[^:\n]+: read as (.*)$/m.exec(stderr)?.[1];

/** Returns the words into which a shell splits each line. */
function splitByShell(lines) {
  const script = lines.map((line) => `printf '%s\\0' ${line}; printf '\\0'`).join("\n");
  const words = execFileSync("sh", { input: script, encoding: "utf8" });
  return words.split("\0\0", lines.length).map((each) => each.split("\0"));
}

test("the printed plan reproduces the output, and the cells equal those of csv-parse", async () => {
  const cases = fc.sample(tables, { seed: 21, numRuns: 300 });
  const run = (args, { text }, name = "t.csv") =>
    urikit(["get", "{url}", ...args, "-f", name], { files: { [name]: text } });
  const guessed = await Promise.all(cases.map((table) => run(["--verbose"], table)));
  const plans = splitByShell(guessed.map(({ stderr }) => planIn(stderr)));
  for (const [index, table] of cases.entries()) {
    const { text, body, delimiter, ending, hasHeader, column } = table;
    const rows = parse(body, { delimiter, record_delimiter: ending, from: hasHeader ? 2 : 1 });
    const stdout = rows.map((row) => `${row[column]}\n`).join("");
    expect({ text, ...guessed[index] }).toMatchObject({ text, stdout, status: 0 });
    // The name says JSON Lines, so only the flags can make it a table.
    expect({ text, ...(await run(plans[index], table, "t.jsonl")) }).toEqual({
      text,
      ...success(stdout),
    });
    const [again, first] = await Promise.all(
      [plans[index], []].map((flags) => run([...flags, "--into", "new"], table)),
    );
    expect(again.stdout).toBe(first.stdout);
  }
});

test.each([
  ["a.txt", "# links\nhttp://h/a\n", [], "--from list --skip 0"],
  [
    "a.txt",
    "T\n\nid;it's a url\n1;x://h\n",
    [],
    `--from table --delimiter ';' --header --skip 2 --column 'it'\\''s a url'`,
  ],
  ["a.tsv", "1\thttp://h/a\n", [], "--from table --delimiter tab --no-header --skip 0 --column 2"],
  [
    "a.csv",
    "url\nhttp://h/a,b\n",
    [],
    "--from table --delimiter none --header --skip 0 --column url",
  ],
  ["a.csv", "a,a\n1,http://h/\n", [], "--from table --delimiter , --header --skip 0 --column 2"],
  [
    "a",
    "1\x1fx://h\n",
    ["--delimiter", "\x1f"],
    `--from table --delimiter "$(printf '\\037')" --no-header --skip 0 --column 2`,
  ],
  ["a", '{"u":"x://h"}\n{"u":"x://i"}', [], "--from jsonl --skip 0 --column u"],
  ["a", '{"2":"a","1":"b","":"x://h"}\n{}', [], "--from jsonl --skip 0 --column 3"],
])(
  "the plan of %s with %j is printed with quotes for a shell",
  async (name, content, flags, plan) => {
    const run = (...args) =>
      urikit(["normalize", "-f", name, ...args], { files: { [name]: content } });
    const { stdout, stderr } = await run("--verbose", ...flags);
    expect([stdout, stderr]).toEqual([
      expect.stringContaining("://"),
      `${name}: read as ${plan}\n`,
    ]);
    expect(await run(...splitByShell([plan])[0])).toEqual(success(stdout));
  },
);

const LOG = '::1 - - [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5 "x://r" "A, b"\n';

test.each([
  [LOG, [], "--from log --skip 0 --column target"],
  [LOG, ["--column", "Referer", "--table"], "--from log --skip 0 --column referrer"],
  ["#EXTM3U\n#EXTINF:4,\na # 1.ts\n", [], "--from m3u --skip 0"],
  ["x://h/a # b\n", [], "--from list --skip 0"],
  ["x://h/a # b\n", ["--no-trailing-comments"], "--from list --skip 0 --no-trailing-comments"],
  [
    "url\nX://h/a # b, c\n",
    ["--table"],
    "--from table --delimiter none --header --skip 0 --column url --trailing-comments",
  ],
  ["u@h,n\nx://h,1\n", ["--header"], "--from table --delimiter , --header --skip 0 --column 1"],
  ['"a\tb",n\nx://h,1\n', ["--header"], "--from table --delimiter , --header --skip 0 --column 1"],
  ["2024,n\nx://h,1\n", ["--header"], "--from table --delimiter , --header --skip 0 --column 1"],
  ["n,\n1,x://h\n", ["--header"], "--from table --delimiter , --header --skip 0 --column 2"],
])("the plan for %j with %j reproduces the output", async (input, flags, plan) => {
  const { stdout, stderr } = await urikit(["normalize", "--verbose", ...flags], { input });
  expect(planIn(stderr)).toBe(plan);
  const output = flags.filter((flag) => flag === "--table");
  const again = await onFile("t.jsonl", input, "normalize", ...output, ...plan.split(" "));
  expect([again.stdout, again.status]).toEqual([stdout, 0]);
});
