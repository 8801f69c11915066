import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

const ECHO = ["validate", "--iri"];

const NUMBERED = Array.from({ length: 5000 }, (_, n) => `https://h/${n}`).join("\n");

test.each([["normalize"], ["extract"]])(
  "%s prints all of a gzip stream that is followed by other text",
  async (command) => {
    const files = { a: Buffer.concat([gzipSync(NUMBERED), Buffer.from("and some text\n")]) };
    const { stdout, ...rest } = await urikit([command, "-f", "a"], { files });
    expect({ isWhole: stdout === `${NUMBERED}\n`, ...rest }).toEqual({
      isWhole: true,
      stderr: expect.stringMatching(/^urikit: a: the data after the gzip data is not gzip.*\n$/),
      status: 2,
    });
  },
);

test.each([
  [["normalize"], NUMBERED],
  [["normalize", "--from", "table"], NUMBERED],
  [["extract"], NUMBERED.replaceAll("\n", " ")],
  [["extract", "--from", "markdown"], NUMBERED],
])("%j prints the complete links of a truncated gzip stream", async (args, text) => {
  // The text is stored without compression, so that the test knows where it is truncated.
  const packed = gzipSync(text, { level: 0 });
  const input = [packed.subarray(0, packed.indexOf("https://h/1234") + "https://h/12".length)];
  const { stdout, stderr, status } = await urikit(args, { input });
  expect(stdout).toBe(NUMBERED.slice(0, NUMBERED.indexOf("https://h/1234")));
  expect([stderr, status]).toEqual([expect.stringContaining("truncated"), 2]);
});

test("gzip may have every optional field and zeros after it, but not a wrong checksum", async () => {
  const packed = gzipSync("x:a\n");
  const fields = Buffer.from("\x02\0abname\0comment\0..", "latin1");
  const dressed = Buffer.concat([
    packed.subarray(0, 10),
    fields,
    packed.subarray(10),
    Buffer.alloc(512),
  ]);
  dressed[3] = 0b11110;
  expect(await urikit(ECHO, { input: [dressed] })).toEqual({
    stdout: "x:a\n",
    stderr: "",
    status: 0,
  });
  packed[packed.length - 8] ^= 1;
  expect(await urikit(ECHO, { input: [packed] })).toMatchObject({ stdout: "x:a\n", status: 2 });
});
