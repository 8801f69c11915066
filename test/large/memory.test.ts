// Tens or hundreds of megabytes of input, most of it in a process with a small heap.
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { MAX_LENGTH, relativize } from "urikit";
import { expect, test } from "vitest";
import { urikitProcess } from "../support/command.js";

function* repeated(text, count, ...after) {
  for (let index = 0; index < count; index++) yield text;
  yield* after;
}

async function countLines(stream) {
  let count = 0;
  for await (const chunk of stream) count += chunk.toString("latin1").split("\n").length - 1;
  return count;
}

const SMALL_HEAP = ["--max-old-space-size=64"];

test.each([
  [["normalize"], `${"https://example.com/a/b?c=d\n".repeat(999)}HTTP://h/\n`, 3000],
  [["normalize", "--column", "2"], "a name,https://example.com/a/b?c=d\n".repeat(1000), 300],
])("%j streams in a small heap", async (args, thousandLines, thousands) => {
  const result = await urikitProcess(args, {
    input: repeated(thousandLines, thousands),
    nodeFlags: SMALL_HEAP,
    read: countLines,
  });
  expect(result).toEqual({ stdout: thousands * 1000, stderr: "", status: 0 });
});

test("a line past MAX_LENGTH is rejected without being kept in memory", async () => {
  const input = repeated("日".repeat(2 ** 20), 80, "\nx:next\n");
  expect(await urikitProcess(["normalize"], { input, nodeFlags: SMALL_HEAP })).toEqual({
    stdout: "x:next\n",
    stderr: `stdin:1:1: the line is too long: the limit is ${MAX_LENGTH} characters\n`,
    status: 1,
  });
});

test("a gzip file of one huge word runs in a small heap", async () => {
  const member = gzipSync("a".repeat(2 ** 22));
  const files = { "a.gz": Buffer.concat([...Array(50).fill(member), gzipSync(" https://h/last")]) };
  expect(
    await urikitProcess(["extract", "-f", "a.gz"], {
      files,
      nodeFlags: ["--max-old-space-size=96"],
    }),
  ).toEqual({
    stdout: "https://h/last\n",
    stderr: "",
    status: 0,
  });
});

test("redactText masks a million secrets in a 512 MB heap", () => {
  const script = `import { redactText } from "urikit/web";
    const masked = redactText("x://u:p@h/?token=a ".repeat(1e6));
    console.log(masked === "x://***@h/?token=*** ".repeat(1e6));`;
  const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", script];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe("true\n");
});

test("relativize finds a short reference even if the form with ../ would be too long", () => {
  expect(relativize(`http://h${"/".repeat(12e6)}`, "http://h/x")).toBe("/x");
});

test("a 20 MB image goes into a URI and back in a 512 MB heap", () => {
  const script = `import { randomBytes } from "node:crypto";
    import { composeDataURI, parseDataURI } from "urikit/schemes";
    const image = randomBytes(20 * 2 ** 20);
    console.log(image.equals(parseDataURI(composeDataURI(image, "image/png")).bytes));`;
  const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", script];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toBe("true\n");
});

test.each([
  ["html", "<li><b>item", "<a href=x>", 2],
  ["xml", `<e xml:base="${"a".repeat(99)}/">`, '<a href="x"/>', 0.1],
  ["json", '"https://h/a!",', "", 2],
])("extract reads deep or long %s in a small heap", async (format, piece, end, millions) => {
  const input = repeated(piece.repeat(1000), millions * 1000, end);
  const args = ["extract", "--from", format, "--base", "https://h/"];
  expect(
    await urikitProcess(args, { input, nodeFlags: ["--max-old-space-size=128"], read: countLines }),
  ).toEqual({
    stdout: end === "" ? millions * 1e6 : 1,
    stderr: "",
    status: 0,
  });
});

test.each([
  ["markdown", "- [a](b) *c*\n"],
  ["css", "a{b:url(c)}\n"],
])(
  "%s is parsed up to its limit in a 512 MB heap, and is read as text above it",
  async (format, line) => {
    const run = (length) =>
      urikitProcess(["extract", "--from", format, "--base", "https://h/"], {
        input: [line.repeat(length / line.length), "/* https://h/last */"],
        nodeFlags: ["--max-old-space-size=512"],
        read: countLines,
      });
    const length = 2 ** 22 - 100;
    expect(await run(length)).toEqual({
      stdout: Math.floor(length / line.length) + 1,
      stderr: "",
      status: 0,
    });
    expect(await run(2 ** 22 + 100)).toEqual({
      stdout: 1,
      stderr: expect.stringMatching(
        /^urikit: stdin: \w+ of more than 4194304 characters is read as text.*\n$/,
      ),
      status: 0,
    });
  },
);

test("a relative link does not wait forever for a <base>", async () => {
  const input = repeated("https://h/a\n".repeat(1000), 2000, '<base href="/late/">');
  const args = ["extract", "--from", "html", "--base", "https://h/"];
  const options = {
    input: ["<a href=x><pre>", ...input],
    nodeFlags: ["--max-old-space-size=128"],
    read: countLines,
  };
  expect(await urikitProcess(args, options)).toEqual({
    stdout: 2_000_002,
    stderr: expect.stringMatching(/^urikit: stdin: its <base> comes after .*\n$/),
    status: 0,
  });
});

test.each([
  ["list items", "", "- a\n"],
  ["empty list items", "", "-\n"],
  ["headings", "", "#\n"],
  ["emphasis marks", "[", "*"],
  ["images in one paragraph", "", "![]()"],
  ["tags in one paragraph", "x", "<a>"],
  ["nested quotes", "", `${">".repeat(90)}\n`],
])("Markdown with millions of %s is parsed in a 512 MB heap", async (_name, start, piece) => {
  const input = [start, piece.repeat((2 ** 22 - 100) / piece.length), "\n\n[a](last)"];
  const args = ["extract", "--from", "markdown", "--base", "https://h/"];
  expect(await urikitProcess(args, { input, nodeFlags: ["--max-old-space-size=512"] })).toEqual({
    stdout: "https://h/last\n",
    stderr: "",
    status: 0,
  });
});

test("Markdown with millions of unmarked lines in deep quotes is read as text", async () => {
  const input = [">".repeat(90), "a\n".repeat(2e6), "https://h/last"];
  const options = { input, nodeFlags: ["--max-old-space-size=512"] };
  expect(await urikitProcess(["extract", "--from", "markdown"], options)).toEqual({
    stdout: "https://h/last\n",
    stderr: expect.stringMatching(/^urikit: stdin: Markdown .* nested is read as text.*\n$/),
    status: 0,
  });
});

test("redact streams in a small heap", async () => {
  const input = repeated("GET /cb?state=1&access_token=abc\n".repeat(1000), 2000);
  expect(
    await urikitProcess(["redact"], { input, nodeFlags: SMALL_HEAP, read: countLines }),
  ).toEqual({
    stdout: 2_000_000,
    stderr: "",
    status: 0,
  });
});

test("redact leaves out a line past MAX_LENGTH, and continues", async () => {
  const input = ["a\n", ...repeated("sig=1234".repeat(2 ** 17), 200, "\r\nsig=1")];
  expect(await urikitProcess(["redact"], { input, nodeFlags: SMALL_HEAP })).toEqual({
    stdout: "a\n\r\nsig=***",
    stderr: expect.stringMatching(/^stdin:2:1: the line is too long to mask.*\n$/),
    status: 1,
  });
});

test("redact masks a line of exactly MAX_LENGTH bytes", async () => {
  const start = `${"a".repeat(MAX_LENGTH - " sig=123".length)} `;
  const { stdout, ...rest } = await urikitProcess(["redact"], { input: [`${start}sig=123\nb\n`] });
  expect(rest).toEqual({ stderr: "", status: 0 });
  expect(stdout === `${start}sig=***\nb\n`).toBe(true);
});
