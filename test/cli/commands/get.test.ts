import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

const URLS = ["https://www.a.test/1", "https://b.test/2", "https://A.test/3", "https://b.test/2"];

test.each([
  [["{domain}"], "a.test\nb.test\n"],
  [["{host}"], "www.a.test\nb.test\nA.test\n"],
  [["{query}"], "\n"],
  [["--csv", "{scheme},{site}"], "https,a.test\nhttps,b.test\n"],
])("get --unique %j prints each result once, in order", async (args, stdout) => {
  const result = await urikit(["get", "--unique", ...args], { input: URLS.join("\n") });
  expect(result).toEqual({ stdout, stderr: "", status: 0 });
});

test("get --unique applies across arguments and files", async () => {
  const files = { a: URLS.join("\n"), b: "https://c.test/\nhttps://a.test/" };
  const args = ["get", "{site}", "--unique", "https://b.test/", "-f", "a", "-f", "b"];
  expect((await urikit(args, { files })).stdout).toBe("b.test\na.test\nc.test\n");
});

test("get --unique --into keeps the first row for each result", async () => {
  const input = `n,url\n${URLS.map((url, index) => `${index},${url}\n`).join("")}`;
  expect((await urikit(["get", "{site}", "--unique", "--into", "site"], { input })).stdout).toBe(
    "n,url,site\n0,https://www.a.test/1,a.test\n1,https://b.test/2,b.test\n",
  );
});

test("the help's example values for the host fields are what get prints", async () => {
  const { stdout } = await urikit(["get", "--help"]);
  const [, url] = /values for (\S+):$/m.exec(stdout);
  const rows = [...stdout.matchAll(/^ {2}(\{\w+\}) +(\S+)/gm)];
  expect(rows.map(([, field]) => field)).toEqual(["{host}", "{domain}", "{site}", "{suffix}"]);
  for (const [, field, value] of rows)
    expect((await urikit(["get", field, url])).stdout).toBe(`${value}\n`);
});
