import { iriReference, uriReference, Validator } from "urikit";
import { expect, test } from "vitest";

const web = new Validator().requireWebURL();
const label = "a".repeat(63);

test.each([
  "http://localhost",
  "HTTPS://u:p@Example.COM.:65535/",
  "http://_dmarc.r3---sn.example:0",
  "http://1.2.3.4/",
  "http://[::ffff:1.2.3.4]/",
  "http://1.2.3.0xg/",
  `http://${label}.${label}.${label}.${label.slice(2)}.`,
  iriReference("https://bücher.example/é"),
])("requireWebURL accepts %s", (input) => {
  expect(web.check(input)).toEqual([]);
});

test.each([
  ["http://example.com:99999/", "port", /above 65535/],
  ["http://exa..mple/", "host", /empty label/],
  ["http://example.com../", "host", /empty label/],
  ["http://1.2.3.999/", "host", /ends in a number/],
  ["http://127.1/", "host", /ends in a number/],
  ["http://a.0X1f/", "host", /ends in a number/],
  ["http://01.2.3.4/", "host", /ends in a number/],
  [`http://${label}a.example/`, "host", /label longer than 63/],
  [`http://${`${label}.`.repeat(4)}`, "host", /longer than 253/],
  [iriReference(`http://${"日本語のドメイン".repeat(7)}.jp`), "host", /label longer than 63/],
  ["http://a,b.example/", "host", /only letters/],
  ["http://ex%41mple.com/", "host", /has an escape/],
  [iriReference("http://ｅxample.com/"), "host", /only letters/],
  ["http://[v1.a]/", "host", /URL rejects/],
  [uriReference("http://[fe80::1%25e]/"), "host", /zone/],
  ["ftp://example.com/", "scheme", /"ftp" is not allowed/],
])("requireWebURL rejects %s because of its %s", (input, component, cause) => {
  expect(web.check(input)).toMatchObject([{ component, message: expect.stringMatching(cause) }]);
});

test("requireWebURL requires a scheme and a host, and allowSchemes replaces its default schemes", () => {
  expect(web.check("example.com/a")).toMatchObject([{ components: ["scheme", "host"] }]);
  expect(web.check("https:example.com")).toMatchObject([{ components: ["host"] }]);
  const sockets = new Validator().requireWebURL().allowSchemes("wss", "file");
  const counts = ["wss://h", "https://h", "wss://h:65536", "file:///a"].map(
    (text) => sockets.check(text).length,
  );
  expect(counts).toEqual([0, 1, 1, 1]);
});

test("Punycode is checked by the native URL, which accepts more in Node 24 than in Node 20", () => {
  const text = "http://xn--a.example/";
  const messages = new Validator()
    .requireWebURL()
    .check(text)
    .map(({ message }) => message);
  expect(messages).toEqual(URL.canParse(text) ? [] : ["the host has invalid Punycode"]);
});

test.each([
  "http://https://example.com",
  "https://HTTP://example.com",
  "https://https//example.com",
])("requireWebURL reports the repeated scheme in %s", (text) => {
  expect(() => new Validator().requireWebURL().validate(text)).toThrow("repeated scheme");
});

test("requireWebURL accepts a host named https, and a path that starts with two slashes", () => {
  const web = new Validator().requireWebURL();
  expect([...web.check("http://https/a"), ...web.check("http://example.com//a")]).toEqual([]);
});

test.each([
  ["https://café.example/", /xn-- form, or as an IRI$/],
  ["https://a b.example/", /remove it$/],
  ["https://example.com/é", /write it as %C3%A9$/],
])("the error for %s suggests a change that requireWebURL would accept", (text, suggestion) => {
  expect(() => new Validator().requireWebURL().validate(text)).toThrow(suggestion);
});
