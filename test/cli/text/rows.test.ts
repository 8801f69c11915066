import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

const ECHO = ["validate", "--iri"];
const ADVICE =
  "urikit: for an input with no scheme, use --default-scheme https to add one, or --relative to accept it as it is\n";

test.each([["\t"], [","]])(
  "a quoted cell can contain text that looks like rows (%j)",
  async (mark) => {
    const content = 'url,note\nhttp://h/a,"see also\nhttp://h/b,old\nhttp://h/c,older"\n';
    expect(await onFile("t.csv", content.replaceAll(",", mark), "normalize")).toEqual(
      success("http://h/a\n"),
    );
  },
);

test("two stray quotes do not join rows if the joined row would lack cells", async () => {
  const content = 'a,url,b\n"Truncated,http://h/a,x\ny,http://h/b,z\nw,http://h/c,12"\n';
  expect(await onFile("t.csv", content, "normalize")).toEqual({
    stdout: "http://h/b\nhttp://h/c\n",
    stderr: "t.csv:2:1: the row has a quote that is not closed\n",
    status: 1,
  });
});

test("a valid row may have any number of cells that span lines", async () => {
  const tall = Array(200).fill('"a\nb"').join();
  const content = `${"n,".repeat(200)}url\n${tall},http://h/a\n`;
  expect(await onFile("t.csv", content, "normalize")).toEqual(success("http://h/a\n"));
});

test("rows of several lines stay whole across chunks, and keep their line numbers", async () => {
  const urls = Array.from({ length: 9000 }, (_, index) => `http://h/${index}`);
  const rows = urls.map((url) => `"one\r\n""two""\r\n\r\nfour",${url}\r\n`);
  const files = { "a.csv": `note,url\r\n${rows.join("")}last,h/a` };
  expect(await urikit([...ECHO, "--file", "a.csv"], { files })).toEqual({
    stdout: `${urls.join("\n")}\n`,
    stderr: `a.csv:36002:6: there is no scheme\n${ADVICE}`,
    status: 1,
  });
});
