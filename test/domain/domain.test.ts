import { publicSuffix, registrableDomain } from "urikit/domain";
import { expect, test } from "vitest";

test.each([
  ["shop.example.co.uk", "example.co.uk", "co.uk"],
  ["WWW.Example.COM.", "example.com", "com"],
  ["example.np", null, "example.np"],
  ["a.b.github.io", "b.github.io", "github.io"],
  ["_dmarc.example.unlisted", "example.unlisted", "unlisted"],
  ["www.%E9%A3%9F%E7%8B%AE。中国", "食狮.中国", "中国"],
  ...[
    ".example.com",
    "a..com",
    "example.com..",
    "1.2.3.4",
    "[::1]",
    "http://example.com",
    "a%2Fb.com",
    "",
    null,
  ].map((host) => [host, null, null]),
])("%j has the domain %s and the suffix %s", (host, domain, suffix) => {
  expect([registrableDomain(host), publicSuffix(host)]).toEqual([domain, suffix]);
});

test("private suffixes can be left out", () => {
  expect(registrableDomain("a.b.github.io", { icannOnly: true })).toBe("github.io");
  expect(publicSuffix("a.b.github.io", { icannOnly: true })).toBe("io");
});
