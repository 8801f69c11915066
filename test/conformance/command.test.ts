import { isValidURI, normalizeURI } from "urikit";
import { expect, test } from "vitest";
import { urikit } from "../support/command.js";
import { linesOf, readShared, sharedPath } from "../support/shared.js";

const urls = linesOf(readShared("corpus/web-urls.txt"));

test("the command normalises real URLs in the same way as the library", async () => {
  const { stdout, stderr, status } = await urikit([
    "normalize",
    "--file",
    sharedPath("corpus/web-urls.txt"),
  ]);
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(linesOf(stdout)).toEqual(urls.map((url) => normalizeURI(url)));
});

test("the command parses the real IRIs", async () => {
  const iris = readShared("corpus/iris.txt");
  const { stdout, status } = await urikit(["parse"], { input: iris });
  const join = ({ scheme, authority, path, query }) =>
    `${scheme}://${authority}${path}${query === null ? "" : `?${query}`}`;
  expect(linesOf(stdout).map((line) => join(JSON.parse(line)))).toEqual(linesOf(iris));
  expect(status).toBe(0);
});

test("the command reports each invalid URL with its line, column and cause", async () => {
  const { stderr, status } = await urikit(["validate"], { input: urls.join("\n") });
  const reports = linesOf(stderr).map((line) =>
    /^stdin:(\d+):(\d+): "(.)" is not allowed/u.exec(line),
  );
  expect(reports.map(([, line]) => urls[line - 1])).toEqual(urls.filter((url) => !isValidURI(url)));
  for (const [, line, column, character] of reports)
    expect([...urls[line - 1]][column - 1]).toBe(character);
  expect(status).toBe(1);
});
