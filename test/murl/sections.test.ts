import { assembleURL, divideURL, URIValueError } from "urikit/murl";
import { expect, test } from "vitest";

test("assembleURL rebuilds the URL that divideURL split", () => {
  const text = "http://u:p%40@h:81/a%20b?k=1;k=a+b;__proto__=x#f";
  const sections = divideURL(text, ";");
  expect(sections).toMatchObject({ scheme: "http", path: "/a%20b", fragment: "f" });
  expect(sections.authority).toEqual({ username: "u", password: "p%40", host: "h", port: 81 });
  expect(Object.entries(sections.query)).toEqual([
    ["k", ["1", "a+b"]],
    ["__proto__", ["x"]],
  ]);
  expect(Object.getPrototypeOf(sections.query)).toBeNull();
  expect(assembleURL(sections, ";")).toBe(text);
  const authority = { username: "", password: "", host: "", port: "" };
  expect(divideURL("")).toEqual({ scheme: "", authority, path: "", query: {}, fragment: "" });
  expect(assembleURL(divideURL("file:///x"))).toBe("file:///x");
  expect(assembleURL({ authority: { host: "h" }, path: "a?b", query: { "a=": "b&c" } })).toBe(
    "//h/a%3Fb?a%3D=b%26c",
  );
  expect(() => assembleURL({ authority: { port: 80 } })).toThrow(URIValueError);
});
