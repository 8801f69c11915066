import { expect, test } from "vitest";
import { urikit } from "../support/command.js";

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

/** Each call has a place for the secret, as an argument, in a file's name or in its text. */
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

test("a plan names a column by its number if the name holds a password", async () => {
  const { stderr } = await urikit(["get", "{host}", "--header", "--verbose"], {
    input: "n,u:secret@h\n1,x://h\n",
  });
  expect(stderr).toBe("stdin: read as --from table --delimiter , --header --skip 0 --column 2\n");
});

test.each([
  ["https://café.example/", "give --iri, or convert it with urikit to-uri"],
  ["https://caf%C3%A9.example/", "convert it with urikit to-uri"],
  ["https://a b.example/", "remove it"],
  ["https://a\u200e.example/", "remove it"],
  ["https://example.com/café", "write it as %C3%A9"],
])("validate --web has a remedy for %s that works", async (url, remedy) => {
  const validate = (...args) => urikit(["validate", "--web", ...args]);
  expect((await validate(url)).stderr.split("; ").at(-1)).toBe(`${remedy}\n`);
  if (remedy.includes("--iri")) expect((await validate("--iri", url)).status).toBe(0);
  if (!remedy.includes("to-uri")) return;
  expect((await validate((await urikit(["to-uri", url])).stdout.trim())).status).toBe(0);
});

test("a path is not advised to take a default scheme", async () => {
  expect((await urikit(["validate", "/a"])).stderr).toMatch(/no scheme, give --relative\n$/);
  expect((await urikit(["validate", "--web", "/a"])).stderr).not.toContain("give");
});
