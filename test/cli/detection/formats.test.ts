import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

test.each([
  '{\n  "url": "https://h/"\n}\n',
  '{"a":{"url":"https://h/"}}\n',
  '{"a": 1,\n "url": "https://h/"}',
  '{"items": [\n{"url":"https://h/"},\n{"url":"https://i/"}\n]}',
  '[{"url":"https://h/"},\n{"url":"https://i/"}\n]',
  '[{"url":"https://h/"},{"url":"https://i/"}]',
  '[\n{"url":"https://h/"},\n{"url":"https://i/"}\n]\n',
  '[\n  "https://h/",\n  "https://i/"\n]\n',
  "<!doctype html>\n<p>https://h/\n",
])("the document %j is rejected with one message that suggests extract", async (input) => {
  expect(await urikit(["validate"], { input })).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^urikit: stdin: .*use urikit extract.*\n$/),
    status: 2,
  });
});

test.each(["{}", "<none>"])("a list whose first line is %s is still a list", async (line) => {
  expect(await urikit(["validate"], { input: `${line}\nhttps://h/\n` })).toMatchObject({
    stdout: "https://h/\n",
    status: 1,
  });
});

test("a header over a column of URLs makes a table, whatever the name", async () => {
  const input = "url,clicks\nhttps://example.com/a?utm_source=x,5";
  const edit = ["edit", "--remove-param", "utm_*"];
  expect(await urikit(edit, { input })).toEqual(success("https://example.com/a\n"));
  expect(await urikit([...edit, "--table"], { input })).toEqual(
    success("url,clicks\nhttps://example.com/a,5"),
  );
  expect(await onFile("t.txt", `Title\n\n${input.replaceAll(",", "\t")}`, ...edit)).toEqual(
    success("https://example.com/a\n"),
  );
  expect((await urikit(["decode"], { input })).stdout).toBe(`${input}\n`);
  expect(await urikit(["normalize"], { input: "http://h/a,b\nhttp://h/c,d\n" })).toEqual(
    success("http://h/a,b\nhttp://h/c,d\n"),
  );
});

test("rows that leave out their last cells still make a table", async () => {
  const input = "url,clicks,note\nhttp://h/a?utm_id=x,5\nhttp://h/b,6\n";
  expect(await urikit(["clean"], { input })).toEqual(success("http://h/a\nhttp://h/b\n"));
});

test.each([
  ["t.csv", "Page,Ref\n/a,\n/b,http://h/\n/c,\n", /several columns/],
  ["t.xml", "<urlset>\n<loc>http://h/</loc>\n</urlset>\n", /XML.*extract/],
])("%s with %j is rejected", async (name, content, cause) => {
  expect(await onFile(name, content, "clean", "--table")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(cause),
    status: 2,
  });
});

test.each(["tag:a,b\ngeo:1,2\n", "g;x\ng;y\n", "a,b\nc/d,2\n"])(
  "%j stays a list",
  async (input) => {
    expect(await urikit(["normalize"], { input })).toMatchObject({ stdout: input, status: 0 });
  },
);
