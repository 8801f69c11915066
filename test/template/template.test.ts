import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";

test("a Map of variables is rejected instead of being treated as empty", () => {
  expect(() => new URITemplate("{a}").expand(new Map([["a", 1]]))).toThrow(TypeError);
});

test("a template lists its variables once each, and prints as written", () => {
  const template = new URITemplate("é{b:1}{?a*,b}");
  expect([template.variables, String(template)]).toEqual([["b", "a"], "é{b:1}{?a*,b}"]);
});
