import fc from "fast-check";
import { publicSuffix, registrableDomain } from "urikit/domain";
import { expect, test } from "vitest";
import { joined, oneOf } from "../support/arbitraries.js";
import { nativeURL } from "../support/native.js";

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

test("icannOnly ignores private suffixes", () => {
  expect(registrableDomain("a.b.github.io", { icannOnly: true })).toBe("github.io");
  expect(publicSuffix("a.b.github.io", { icannOnly: true })).toBe("io");
});

test.each([
  "192.168.1.300",
  "1.2.3.4.5",
  "example.1",
  "2130706433",
  "0177.0.0.01",
  "example.09",
  "0x7f.0x1",
  "EXAMPLE.0XFF",
  "example.0x",
  "192.168.1.300.",
  "1.2.3.4。",
  "1.2.3.%34%30%30",
  "１９２．１６８．１．３００",
  "example.０Ｘ７Ｆ",
  "example.①",
  "example.𝟏",
])("%s ends in a number, so it is not a domain name", (host) => {
  for (const options of [undefined, { icannOnly: true }]) {
    expect([registrableDomain(host, options), publicSuffix(host, options)]).toEqual([null, null]);
  }
  // URL agrees: it parses the host as an IPv4 address, or rejects it.
  expect(nativeURL(`http://${host}/`)?.hostname ?? "0.0.0.0").toMatch(/^\d+\.\d+\.\d+\.\d+$/);
});

test.each([
  ["www.163.com", "163.com"],
  ["1.2.3.4.example", "4.example"],
  ["0x7f.org.", "0x7f.org"],
  ["４．com", "４.com"],
  ["a.b.node1", "b.node1"],
  ["a.b.3com", "b.3com"],
  ["a.b.1-2", "b.1-2"],
  ["a.b.1e3", "b.1e3"],
  ["a.b.0xg", "b.0xg"],
  ["a.b.cafe", "b.cafe"],
  ["a.b.一", "b.一"],
])("%s does not end in a number, so its domain is %s", (host, domain) => {
  expect(registrableDomain(host)).toBe(domain);
  expect(publicSuffix(host)).toBe(domain.slice(domain.indexOf(".") + 1));
});

test("the fast path for plain names returns the same results as the general path", () => {
  const names = joined(oneOf("a b-c _d 1 0x1 2a co uk com github io ck"), 4, ".");
  const property = fc.property(names, (name) => {
    // A final dot changes no result, but forces the general path.
    for (const find of [registrableDomain, publicSuffix]) expect(find(name)).toBe(find(`${name}.`));
  });
  fc.assert(property, { seed: 3986, numRuns: 1000 });
});
