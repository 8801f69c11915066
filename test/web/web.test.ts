import * as idna from "urikit/idna";
import { cleanURL, findURLs, TRACKING_PARAMS, withDefaultScheme } from "urikit/web";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test.each([
  ["example.com/a", "https://example.com/a"],
  ["\u00a0Bücher.example?q=a b ", "https://Bücher.example?q=a%20b"],
  ["//u@cdn.example.com", "https://u@cdn.example.com"],
  ["localhost:3000", "https://localhost:3000"],
  ["example.com:80/@a?b=http://c", "https://example.com:80/@a?b=http://c"],
  ["[::1]:80", "https://[::1]:80"],
  ["fe80::1/a", "https://[fe80::1]/a"],
  ["192.0.2.1:80", "https://192.0.2.1:80"],
  ["HTTP://u:p@h/a b", "HTTP://u:p@h/a%20b"],
  ["TEL:123456789", "TEL:123456789"],
  ["mailto:ada@example.com", "mailto:ada@example.com"],
  ["sip:ada:1@example.com", "sip:ada:1@example.com"],
  ["urn:isbn:1", "urn:isbn:1"],
  ["file:///a", "file:///a"],
])("%j is typed for %s", (text, iri) => {
  expect(withDefaultScheme(text)).toBe(iri);
});

test.each([
  ...[
    "",
    " ",
    "/a",
    "?q",
    "#f",
    "./a",
    "two words",
    "//",
    "https://",
    ":80",
    "http//example.com",
  ].map((text) => [text, "missing-host"]),
  ["example.com:123456", "invalid-port"],
  ["https://example.com:65536", "invalid-port"],
  ["ada@example.com", "ambiguous"],
  ["user:pass@example.com", "ambiguous"],
  ["user:80@example.com/a", "ambiguous"],
  ["[::1", "invalid-host"],
])("%j gets no default scheme: %s", (text, code) => {
  expect(thrownBy(() => withDefaultScheme(text)).code).toBe(code);
});

test("the default scheme is checked, and a fault is placed in the text as it was typed", () => {
  expect(withDefaultScheme("h", { scheme: "wss" })).toBe("wss://h");
  expect(thrownBy(() => withDefaultScheme("h", { scheme: "https://" })).code).toBe(
    "invalid-scheme",
  );
  expect(thrownBy(() => withDefaultScheme("  a^b")).offset).toBe(3);
});

test.each([
  [
    "HTTPS://Example.com:443?q=a+b&UTM_Source=x&%67clid=1#top",
    {},
    "https://example.com/?q=a+b#top",
  ],
  ["http://h/?k=%D6%D0&utm_id=1", {}, "http://h/?k=%D6%D0"],
  ["http://h/?utm_id=1&&fbclid", {}, "http://h/"],
  ["http://u@www.h.example/index.html/?&#", {}, "http://u@www.h.example/index.html/?&#"],
  ["/a?gclid=1", {}, "/a"],
  ["http://h/?utm_id=1&Ref=2&b=3", { removeParams: ["r*F"] }, "http://h/?utm_id=1&b=3"],
  ["http://h/?b=1&a=2&b=0", { sortParams: true }, "http://h/?a=2&b=1&b=0"],
  ["http://www.www.example.com/", { stripWWW: true }, "http://example.com/"],
  ["http://www.com/", { stripWWW: true }, "http://www.com/"],
  ["http://h/a/Index.php", { stripIndex: true }, "http://h/a/"],
  ["http://h/a/index.html//", { stripIndex: true, stripTrailingSlash: true }, "http://h/a"],
  ["http://h//", { stripTrailingSlash: true }, "http://h/"],
  ["http://h:443/", { forceHTTPS: true }, "https://h/"],
  ["http://bücher.example", { idna }, "http://xn--bcher-kva.example/"],
  [
    "FTP://u:p@www.h.example/a/?utm_id=1#f",
    { stripCredentials: true, stripFragment: true, stripWWW: true, stripTrailingSlash: true },
    "ftp://www.h.example/a/?utm_id=1",
  ],
])("%s with %j is cleaned to %s", (text, options, clean) => {
  expect(cleanURL(text, options)).toBe(clean);
});

test("the tracking parameters cannot be changed, and a list of keys must be one", () => {
  expect(() => TRACKING_PARAMS.push("id")).toThrow(TypeError);
  expect(() => cleanURL("http://h", { removeParams: "id" })).toThrow(TypeError);
});

test.each([
  "see (⸠https://example.com/a?b=1⸡).",
  "[⸠https://h/a⸡](⸠https://h/b_(c)⸡) <⸠https://h/d⸡> `⸠https://h/e⸡`x **⸠https://h/f⸡**",
  `<a href="⸠https://h/it's⸡">⸠https://h/b⸡</a><img src='⸠https://h/c⸡'/>`,
  '{"a":"⸠https://h/a?b=[1]⸡","b":"<a href=\\"⸠https://h/b⸡\\">"}',
  '192.0.2.1 - "GET /" 200 "⸠http://u:p@[::1]:8080/a⸡" "Bot (+⸠http://192.0.2.2/bot⸡)"',
  "请访问⸠https://example.com⸡。然后看⸠www.example.com⸡了解更多，或（⸠https://例子。中国/文档⸡）和“⸠https://h/a⸡”吧",
  "⸠git+ssh://git@h/a.git⸡, here.⸠https://h⸡, 1⸠file:///a⸡! ⸠WWW.example.com:80⸡: so",
  "⸠https://example.com⸡,ada@example.org ⸠https://h/?u=https://g/⸡ ⸠https://h⸡? ⸠https://h./a⸡",
  "awww.cute a.www.example.com ada@www.example.com www.a@example.com /var/www.old www. https:// ://h http://.h http://[::g]",
  "⸠https://h/a⸡\ud800 \udc00⸠https://h/😀⸡\0",
])("the links of %s are the marked ones", (marked) => {
  const text = marked.replace(/[⸠⸡]/g, "");
  const found = findURLs(text);
  expect(found.map((link) => link.text)).toEqual(marked.match(/(?<=⸠)[^⸡]*/g) ?? []);
  for (const link of found) expect(text.slice(link.start, link.end)).toBe(link.text);
});

test.each([
  ['{"msg":"GET https://h/x","level":"info"}', "https://h/x"],
  ['see https://h/?q="a","b"&c', 'https://h/?q="a","b"&c'],
  ["https://i❤.ws/x", "https://i❤.ws/x"],
  ["https://example.com😀. Next", "https://example.com"],
])("the link in %s is %s", (text, link) => {
  expect(findURLs(text).map((found) => found.text)).toEqual([link]);
});

test("a name with a mistyped port is not taken for a scheme", () => {
  expect(() => withDefaultScheme("example.com:80a/x")).toThrow("port");
  expect(withDefaultScheme("com.example.app:/done")).toBe("com.example.app:/done");
});

test.each([
  "\x1b[1;32m⸠postgres://db/x⸡\x1b[0m \x1b[K⸠www.a.test⸡ \x1b[0m⸠https://h/x⸡",
  "⸠https://a.test/x⸡\u2069 ⸠https://a.test/x⸡\u200b. ⸠https://a.test/x⸡\ufeff ⸠https://a.test/x\u200by⸡",
  "**⸠https://a.test/x⸡**bold ⸠https://a.test/**/x⸡",
  "<⸠https://a.test/x⸡|page> <⸠https://a.test/?f=a|b⸡> <⸠https://a.test/?f=a⸡|the page> ⸠https://a.test/a|b⸡",
  "⸠https://a.test/x⸡，然后 ⸠https://a.test/文，档⸡",
  "⸠https://a.test/x⸡,⸠https://b.test/y⸡;⸠ftp://c.test⸡|⸠https://d.test⸡",
  "⸠https://a.test/?urls=https://b.test/,https://c.test/⸡",
  "https://bank.example.com[.]evil.test/login www.a(.)test evil[.]www.a.test hxxp://1.2.3[.]4 https://a.test[.]❤.ws https://a.test\u200b[.]b",
  "https://shop[dot]test https://shop{.}test https://shop [.] test",
  "⸠https://a.test⸡[.] ⸠https://a.test/a[.]b⸡",
])("what is written round the links of %j is no part of them", (marked) => {
  const found = findURLs(marked.replace(/[⸠⸡]/g, ""));
  expect(found.map((link) => link.text)).toEqual(marked.match(/(?<=⸠)[^⸡]*/g) ?? []);
});

test.each([
  ["https：//a.test/", "colon", 5],
  [" localhost：3000", "colon", 10],
  ["https://a.test：8080/", "colon", 14],
  ["a.test／x", "slash", 6],
  ["a.test？q", "question mark", 6],
  ["ada＠a.test", "at sign", 3],
])("%j is refused for its wide %s", (text, name, offset) => {
  const error = thrownBy(() => withDefaultScheme(text));
  expect([error.message.includes(name), error.offset]).toEqual([true, offset]);
});

test.each([
  ["\u200ehttps://a.test/x\u200f", "https://a.test/x"],
  ["a.test/x：y", "https://a.test/x：y"],
  ["https://u:：@a.test", "https://u:：@a.test"],
  ["acct:ada@a.test", "acct:ada@a.test"],
  ["npm:a@1", "npm:a@1"],
  ["npm:4873/a", "https://npm:4873/a"],
])("%j is pasted for %s", (text, iri) => {
  expect(withDefaultScheme(text)).toBe(iri);
});

test("cleanURL keeps what an unsubscribe page needs, and with iri non-ASCII text", () => {
  expect(cleanURL("https://h/?mkt_tok=1&hsCtaTracking=2&__s=3")).toBe("https://h/?mkt_tok=1");
  expect(cleanURL("https://É.test/%C3%A9?é&gclid=1", { iri: true })).toBe("https://É.test/é?é");
});
