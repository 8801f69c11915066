import { resolve } from "urikit/grammar";
import { expect, test } from "vitest";

test("resolve returns the results in testCases and in the Python library's manual", () => {
  expect(Object.keys(resolve.testCases)).toHaveLength(42);
  for (const [reference, target] of Object.entries(resolve.testCases)) {
    expect(resolve(resolve.testCasesBase, reference)).toBe(target);
  }
  expect(resolve("urn:rootless", "../../name")).toBe("urn:name");
  expect(resolve("urn:root/less", "../../name")).toBe("urn:/name");
  expect(resolve("http://a/b", "http:g")).toBe("http:g");
  expect(resolve("http://a/b", "http:g", { strict: false, returnParts: true })).toMatchObject({
    host: "a",
    path: "/g",
  });
});
