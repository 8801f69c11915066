import { expect, test } from "vitest";
import { onFile, success } from "../helpers.js";

test("a second table that names its links does not turn the first into a preamble", async () => {
  const content = "from,n\nhttp://h/a,1\nhttp://h/b,2\n\nurl,m\nhttp://h/c,3\n";
  expect(await onFile("t.csv", content, "normalize")).toMatchObject({
    stdout: "http://h/a\nhttp://h/b\nhttp://h/c\n",
    status: 1,
  });
});

test.each([
  ["request.url,response.status", "http://h/,200"],
  ["user.name,link.href", "ada,http://h/"],
  ["Page/Screen,Views", "/a,200"],
  ["# of clicks,url", "1,http://h/"],
])("the header %s gets the name of the new column", async (header, row) => {
  expect(await onFile("t.csv", `${header}\n${row}\n`, "get", "x{query}", "--into", "c")).toEqual(
    success(`${header},c\n${row},x\n`),
  );
});

test.each([
  ["Name,Website\nAda,no website\nBob,http://h/", 2],
  ["URL,Title\nnot a url,Home\nhttp://h/,One", 2],
  ["htp:/bad url\nhttp://h/", 1],
])(
  "the bad first row of %j is reported, and is not treated as the header",
  async (content, line) => {
    expect(await onFile("t.csv", content, "validate")).toEqual({
      stdout: "http://h/\n",
      stderr: expect.stringContaining(`t.csv:${line}:`),
      status: 1,
    });
  },
);
