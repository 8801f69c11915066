import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

const SECRETS = [
  "https://app:Zq7Kx@db.test/",
  "app:Zq7Kx@db.test",
  "postgres:/app:Zq7Kx@db",
  "postgres://app:p@ss/Zq7Kx@db.test/shop",
  "https://app:Zq7 'Kx=1@db.test/",
  "\\\\app:Zq7Kx@db.test/",
  "https://h/?next=https%3A%2F%2Fu%3AZq7Kx%40db%2F",
  "postgres://db/s?user=app&password=Zq7Kx",
  "sqlserver://db.test;PWD=Zq7.Kx",
  "https://h/?db_password=Zq7 Kx",
  "https://h/?next=x%3A%2F%2Fdb%3Fpasswd%3DZq7Kx",
  `https://app:Zq7Kx${"y".repeat(60)}@db.test/`,
];

/** Calls that contain the secret in an argument, in a file name or in the input. */
const CALLS = (secret) => [
  [["validate", "--json", "--default-scheme", "https", secret]],
  [["validate", "--json", "--web", "--allow-host", "h.test", secret]],
  [["explain", secret]],
  [["explain", "--default-scheme", "https", secret]],
  [["get", `{${secret}}`, "x:a"]],
  [["expand", "{a}", `${secret}=1`]],
  [[secret]],
  [["parse", `--${secret}`]],
  [["parse", `--nothing=${secret}`]],
  ...["--encoding", "--file", "--from", "--delimiter", "--skip"].map((flag) => [
    ["parse", flag, secret],
  ]),
  [["parse", "--column", secret, "--verbose"], "url,n\nx://h,1\n"],
  [["parse", `--column=${secret}`], '{"url":"x://h"}\n'],
  [["parse", "--into", secret, "--header", "--column", "1"], `n,${secret}\n1,2\n`],
  [["parse", "--header", "--column", "9"], `n,${secret}\n1,2\n`],
  [["parse", "--column", "none"], `${JSON.stringify({ [secret]: 1 })}\n`],
];

test.each(SECRETS)("no message or report shows the password of %s", async (secret) => {
  for (const [args, input] of CALLS(secret)) {
    const { stdout, stderr } = await urikit(args, { input });
    expect({ args, said: stdout + stderr }).toEqual({ args, said: expect.stringMatching(/\S/) });
    expect({ args, said: stdout + stderr }).toEqual({
      args,
      said: expect.not.stringMatching(/Zq7|Kx/),
    });
  }
});

test("a plan names a column by its number if the name contains a password", async () => {
  const { stderr } = await urikit(["get", "{host}", "--header", "--verbose"], {
    input: "n,u:secret@h\n1,x://h\n",
  });
  expect(stderr).toBe("stdin: read as --from table --delimiter , --header --skip 0 --column 2\n");
});

const WITH_PARAMETER = "postgres://db/s?user=app&password=S3";

test("a password parameter gets a mask that hides its length", async () => {
  const { stdout } = await urikit(["explain", WITH_PARAMETER]);
  expect(stdout).toMatch(/^postgres:\/\/db\/s\?user=app&password=\*{3}$/m);
  expect(stdout).toMatch(/^parameter +password = \*{3}$/m);
  const report = await urikit(["validate", "--json", WITH_PARAMETER]);
  expect(JSON.parse(report.stdout).input).toBe("postgres://db/s?user=app&password=***");
});

test.each([
  "x://u:a@h/?pwd=long-secret&b=|",
  "x://h/?pwd=&a=|&passwd=1",
  "x://h/|?pwd=long-secret",
])("explain points at the invalid character of %s, although masks move it", async (url) => {
  const [masked, caret] = (await urikit(["explain", url])).stdout.split("\n");
  expect(masked[caret.indexOf("^")]).toBe("|");
});

test.each([["parse"], ["validate"], ["normalize"], ["get", "{query:password}"]])(
  "the result of %s is data, and is not masked",
  async (...args) => {
    expect((await urikit([...args, WITH_PARAMETER])).stdout).toContain("S3");
  },
);
