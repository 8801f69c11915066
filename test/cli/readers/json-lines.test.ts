import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

const LINES =
  '{"id":12345678901234567890, "in":{"url":"X:a"}, "url" : "HTTP:\\/\\/h/?q=%3D1" }\r\n\n{"url":null}\n{"url":7}\nnot JSON\n{"url":"x:\\u0061"}';
const LINE_ERRORS =
  "t.jsonl:4:8: the value is not a string\nt.jsonl:5:1: the line is not a JSON object\n";

test.each([
  [["normalize", "--column", "url"], "http://h/?q=%3D1\nx:a\n"],
  [["normalize", "--column", "URL", "--table"], LINES.replace('"HTTP:\\/\\/h', '"http://h')],
  [
    ["get", "{query:q}", "--column", "url", "--into", "q"],
    '{"id":12345678901234567890, "in":{"url":"X:a"}, "url" : "HTTP:\\/\\/h/?q=%3D1","q":"=1" }\r\n\n{"url":null,"q":""}\n{"url":7,"q":""}\nnot JSON\n{"url":"x:\\u0061","q":""}',
  ],
])("%j on JSON Lines leaves the other text alone", async (args, stdout) => {
  expect(await onFile("t.jsonl", LINES, ...args)).toEqual({
    stdout,
    stderr: LINE_ERRORS,
    status: 1,
  });
});

test("JSON Lines are recognised by their name or their content", async () => {
  const input = '{"n":1,"page":"HTTP://h/"}\n';
  expect(await onFile("t.ndjson", input, "normalize")).toEqual(success("http://h/\n"));
  expect(await urikit(["normalize"], { input: input + input })).toEqual(
    success("http://h/\nhttp://h/\n"),
  );
  expect(await urikit(["normalize", "--column", "page"], { input })).toEqual(
    success("http://h/\n"),
  );
  expect(await urikit(["normalize", "--column", "url"], { input })).toEqual({
    stdout: "",
    stderr: 'urikit: stdin: no object has the key "url"; the keys are "n", "page"\n',
    status: 2,
  });
  expect(
    (await urikit(["normalize", "--column", "url"], { input: `[\n${input},\n1]` })).stderr,
  ).toContain("urikit extract");
});

test("a line that is not valid JSON is reported with its cause and column", async () => {
  const input = '{"u":"x://h/1"}\n  {"u":"x://é/2","n":NaN}\n{"u":"x://h/3"}\n';
  expect(await urikit(["normalize"], { input })).toEqual({
    stdout: "x://h/1\nx://h/3\n",
    stderr: "stdin:2:22: NaN is not valid JSON; write null\n",
    status: 1,
  });
});

test.each(["url", "URL"])(
  "--column %s finds a key that appears only after the sample",
  async (key) => {
    const input = `${'{"n":1}\n'.repeat(600)}{"url":"X:a"}\n`;
    expect(await urikit(["normalize", "--column", key], { input })).toEqual(success("x:a\n"));
  },
);

test("--column selects a key by its exact text, spaces included", async () => {
  const input = '{"u":"x:a"," u":"x:b"}\n';
  expect(await urikit(["normalize", "--column", " u"], { input })).toEqual(success("x:b\n"));
});

test("an object that is longer than the sample is read if --column names its key", async () => {
  const input = `{"u":"x:a","body":"${"a".repeat(2 ** 23)}"}\n`;
  expect(await urikit(["normalize", "--column", "u"], { input })).toEqual(success("x:a\n"));
  expect((await urikit(["normalize"], { input })).stderr).toContain("urikit extract");
});

test("a key that a short input lacks is rejected before anything is printed", async () => {
  const args = ["normalize", "--table", "--column", "to"];
  expect(await urikit(args, { input: '{"u":"x://h"}\n' })).toEqual({
    stdout: "",
    stderr: 'urikit: stdin: no object has the key "to"; the keys are "u"\n',
    status: 2,
  });
});
