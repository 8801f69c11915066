import { findURLs } from "urikit/web";
import { expect, test } from "vitest";

// In these tests, ⸠ and ⸡ mark the start and end of each link that must be found. The markers are
// removed before the text is searched.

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
])("findURLs finds exactly the marked links in %s", (marked) => {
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
])("findURLs excludes surrounding markup, separators and defanged hosts in %j", (marked) => {
  const found = findURLs(marked.replace(/[⸠⸡]/g, ""));
  expect(found.map((link) => link.text)).toEqual(marked.match(/(?<=⸠)[^⸡]*/g) ?? []);
});

test.each([
  "⸠https://a.test/docs/01、入门.md⸡",
  "见⸠https://a.test/p/123⸡、以及⸠https://b.test/2⸡",
  "⸠https://a.test/p/1⸡、そして⸠www.b.test⸡",
  "⸠https://a.test/01、入门.md?next=https://b.test⸡",
  "⸠https://a.test/docs/01、入门/02、安装.md⸡。",
  "⸠https://a.test/guide?v=2#3、安装⸡",
  "⸠https://a.test/?v=2#/docs/12、配置⸡",
  "⸠https://a.test/1⸡、⸠https://b.test/2⸡、⸠www.c.test⸡",
  "⸠https://a.test/1⸡、 以及",
  "⸠https://a.test/v1⸡、入门",
  "⸠https://a.test/docs/⸡、入门",
  "⸠https://a.test/?id=1⸡、入门",
  "⸠https://a.test/?next=/1⸡、入门",
  "⸠https://a.test/docs/01⸡，入门",
  "<⸠https://a.test/wiki/Hello！Project⸡>",
  "<URL:⸠https://a.test/a，b。c⸡>",
  "<⸠https://a.test/a？b⸡|the page>",
  "<⸠https://a.test/a⸡,⸠https://b.test/b；c⸡>",
  "<⸠https://a.test/wiki/Hello⸡！没有结尾",
  "<b>⸠https://a.test/wiki/Hello⸡！请看</b>",
  "⸠https://a.test/wiki/Hello⸡！Project",
])("Chinese and Japanese punctuation ends a link only where it is marked in %s", (marked) => {
  const links = findURLs(marked.replace(/[⸠⸡]/g, "")).map(({ text }) => text);
  expect(links).toEqual(marked.match(/(?<=⸠)[^⸡]*/g));
});
