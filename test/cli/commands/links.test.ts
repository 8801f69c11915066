import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

const BASE = "https://h.test/v/";

test.each(["10:20.png", "shot 10:20.png", "127.0.0.1:8080/x", "a_b:c?d:e", ":a"])(
  "%s is a relative path, as in a browser",
  async (link) => {
    const expected = { stdout: `${new URL(link, BASE)}\n`, stderr: "", status: 0 };
    const calls = [
      ["resolve", link],
      ["extract", `<a href="${link}">`],
      ["extract", "--from", "markdown", `[a](<${link}>)`],
      ["extract", "--from", "css", `a{b:url("${link}")}`],
    ];
    for (const call of calls) expect(await urikit([...call, "--base", BASE])).toEqual(expected);
    const relative = (await urikit(["relativize", "--base", BASE, link])).stdout.trim();
    expect(`${new URL(relative, BASE)}\n`).toBe(expected.stdout);
  },
);

test.each(["ht tp://a.test/", "1http://a.test/"])(
  "resolve rejects the misspelt %s",
  async (url) => {
    expect(await urikit(["resolve", "--base", BASE, url])).toMatchObject({ stdout: "", status: 1 });
  },
);

test("with --default-scheme, resolve treats an address and port as a host", async () => {
  const args = ["resolve", "--base", BASE, "--default-scheme", "http"];
  expect((await urikit([...args, "127.0.0.1:8080/x", "10:20.png"])).stdout).toBe(
    "http://127.0.0.1:8080/x\nhttps://h.test/v/10:20.png\n",
  );
});
