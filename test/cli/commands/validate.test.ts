import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

test.each([
  ["https://café.example/", "use --iri, or convert it with urikit to-uri"],
  ["https://caf%C3%A9.example/", "convert it with urikit to-uri"],
  ["https://a b.example/", "remove it"],
  ["https://a\u200e.example/", "remove it"],
  ["https://example.com/café", "write it as %C3%A9"],
])("validate --web makes a suggestion for %s that works", async (url, suggestion) => {
  const validate = (...args) => urikit(["validate", "--web", ...args]);
  expect((await validate(url)).stderr.split("; ").at(-1)).toBe(`${suggestion}\n`);
  if (suggestion.includes("--iri")) expect((await validate("--iri", url)).status).toBe(0);
  if (!suggestion.includes("to-uri")) return;
  expect((await validate((await urikit(["to-uri", url])).stdout.trim())).status).toBe(0);
});

test("--default-scheme is not suggested for a path", async () => {
  expect((await urikit(["validate", "/a"])).stderr).toMatch(/no scheme, use --relative\n$/);
  expect((await urikit(["validate", "--web", "/a"])).stderr).not.toContain("give");
});

const ORIGINS = [
  "--allow-origin",
  "https://*.a.test,http://localhost:3000",
  "--allow-origin",
  "app://b",
];

test.each(["https://x.a.test/p?q", "HTTPS://X.A.test:443", "http://localhost:3000/", "app://b/c"])(
  "--allow-origin accepts %s",
  async (url) => {
    const result = await urikit(["validate", ...ORIGINS, url]);
    expect(result).toEqual({ stdout: `${url}\n`, stderr: "", status: 0 });
  },
);

test.each([
  ["http://x.a.test/", "scheme"],
  ["https://x.a.test:3000/", "port"],
  ["http://localhost/", "port"],
  ["https://a.test/", "host"],
  ["https://x.a.test@other.test/", "host"],
])("--allow-origin rejects %s because of its %s", async (url, component) => {
  const { stdout, status } = await urikit(["validate", "--json", ...ORIGINS, url]);
  expect(JSON.parse(stdout).errors).toMatchObject([{ code: "unpermitted-component", component }]);
  expect(status).toBe(1);
});

test("--allow-origin reports a missing scheme once, and never accepts it", async () => {
  const { stderr } = await urikit(["validate", ...ORIGINS, "null"]);
  expect(stderr.match(/there is no scheme/g)).toHaveLength(1);
  expect(stderr).not.toContain("--relative");
  expect((await urikit(["validate", "--relative", ...ORIGINS, "/a"])).status).toBe(1);
});

test.each(["https://a.test/path", "a.test", "https://u@a.test", ""])(
  "--allow-origin %j is a usage error",
  async (origin) => {
    expect(await urikit(["validate", "--allow-origin", origin, "https://a.test/"])).toEqual({
      stdout: "",
      stderr: expect.stringMatching(/^urikit: --allow-origin: /),
      status: 2,
    });
  },
);

test.each(["https://a.test", "a.test:8080"])(
  "--allow-host %s suggests --allow-origin",
  async (host) => {
    expect((await urikit(["validate", "--allow-host", host])).stderr).toMatch(
      /use --allow-origin\n$/,
    );
  },
);
