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
