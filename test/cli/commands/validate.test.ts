import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

test.each([
  ["https://café.example/", "give --iri, or convert it with urikit to-uri"],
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
  expect((await urikit(["validate", "/a"])).stderr).toMatch(/no scheme, give --relative\n$/);
  expect((await urikit(["validate", "--web", "/a"])).stderr).not.toContain("give");
});
