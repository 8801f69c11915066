import { uriReference } from "urikit";
import { expect, test } from "vitest";

test.each([
  "#ss",
  "?ss",
  "/ss",
  "12#ss",
  "12?ss",
  "p@ss#x",
  "p@ss?x",
  "p@/x",
  "p@s:s/x",
  "a/b?c#d",
  "#a@b",
  "",
])("the password %j is masked completely", (password) => {
  const reference = uriReference(`postgres://app:${password}@db.example.com/shop`);
  expect(reference.redacted()).toBe("postgres://app:***@db.example.com/shop");
  expect(reference.redacted({ username: true })).toBe("postgres://***@db.example.com/shop");
});

test.each([
  "https://example.com:8080/@ada",
  "https://u:***@example.com/@ada",
  "https://example.com:8080#/users/@ada",
  "https://example.com:8080?email=a@b.example",
  "https://example.com/a:b#/users/@ada",
  "https://example.com?to=a:b@c",
  "http://[::1]:80/@ada",
  "mailto:a:b@c",
])("redacted returns %s unchanged, although it contains a colon and an at sign", (text) => {
  expect(uriReference(text).redacted()).toBe(text);
});

test.each([
  ["jdbc:postgresql://u:p@h/", {}, "jdbc:postgresql://u:***@h/"],
  ["https://h/?to=ftp://u:p@g/", {}, "https://h/?to=ftp://u:***@g/"],
  ["https://token@h/@a", { username: true }, "https://***@h/@a"],
  [
    "https://h/key=1?KEY=2&%6Bey=3&keys=4&key#/a?key=5",
    { params: ["key"] },
    "https://h/key=1?KEY=***&%6Bey=***&keys=4&key#/a?key=***",
  ],
  [
    "https://u:p@h/?a=1#access_token=a=b&c=d",
    { params: ["*Token*"] },
    "https://u:***@h/?a=1#access_token=***&c=d",
  ],
])("redacting %s with %j returns %s", (text, options, redacted) => {
  expect(uriReference(text).redacted(options)).toBe(redacted);
});

test.each([
  ["https://h:8080#token=ab@cd", { params: ["token"] }, "https://h:***@***"],
  ["/?next=/a?token=1&b=2", { params: ["token"] }, "/?next=/a?token=***&b=2"],
  ["/?token=a@b", { params: ["token"] }, "/?token=***"],
  ["https://tok#en@h/", { username: true }, "https://***@h/"],
])(
  "redacting %s with %j returns %s, although the secret contains or follows a delimiter",
  (text, options, masked) => {
    expect(uriReference(text).redacted(options)).toBe(masked);
  },
);

test("redacted throws a TypeError if it receives a list of keys instead of options", () => {
  expect(() => uriReference("/?token=1").redacted(["token"])).toThrow(TypeError);
});

test.each([
  ["postgres:/app:S3@db", "postgres:/app:***@db"],
  ["app:S3@db:5432/shop", "app:***@db:5432/shop"],
  ["app:S/3@db", "app:***@db"],
  [":S3@db", "./:***@db"],
  ["my_app:S3@db", "my_app:***@db"],
  ["postgres://app:p@ss/S3@db.test/shop", "postgres://app:***@db.test/shop"],
  ["postgres://app:p@ss/S3@db:5432", "postgres://app:***@db:5432"],
  ["\\\\u:S3@h/", "\\\\u:***@h/"],
  ["/\\u:S3@h/", "/%5Cu:***@h/"],
  ["///u:S3@h/", "///u:***@h/"],
  ["https:/\t/u:S3@h/", "https:/%09/u:***@h/"],
  ["https:u:S3@h", "https:u:***@h"],
  ["sip:ada:S3@h", "sip:ada:***@h"],
  ["https://h/?next=https%3A%2F%2Fu%3AS3%40db%2F", "https://h/?next=https%3A%2F%2Fu%3A***%40db%2F"],
  ["/?a=https%253A%252F%252Fu%253AS3%2540db&b", "/?a=https%253A%252F%252Fu%253A***%2540db&b"],
  ["/?next=//u:S3@db&b", "/?next=//u:***@db&b"],
  ["/?dsn=app:S3@db:5432/shop", "/?dsn=app:***@db:5432/shop"],
  ["/?db=app:p@S3@[::1]:5432/x", "/?db=app:***@%5B::1%5D:5432/x"],
  ["/?db=app%3AS3%2F%26%40db%3A5432&b", "/?db=app%3A***%40db%3A5432&b"],
  ["/?u=sip:ada:S3@h", "/?u=sip:ada:***@h"],
  ["/?u=%20/%09/u:S3@db", "/?u=%20/%09/u:***@db"],
  ["https://h/2020/https:/u:S3@db/", "https://h/2020/https:/u:***@db/"],
  ["https://u:p%2Fx@h.test/@ada", "https://u:***@h.test/@ada"],
  [
    "sqlserver://db.test:1433;user=sa;password=S3;a=b",
    "sqlserver://db.test:1433;user=sa;password=***;a=b",
  ],
  ["/a;jsessionid=S3", "/a;jsessionid=***"],
  ["?x=1&amp;token=S3;4&y", "?x=1&amp;token=***&y"],
  ["?token=S3;4", "?token=***"],
  ["?next=%2F%3Ftoken%3DS3%26b%3D1&c", "?next=%2F%3Ftoken%3D***%26b%3D1&c"],
])("redacted finds the secret in the unusual or nested URL %j, and returns %j", (text, masked) => {
  const params = ["password", "jsessionid", "token"];
  expect(uriReference(text).redacted({ params })).toBe(masked);
});

test.each([
  ..."mailto sip sips xmpp acct im pres tag urn cid mid news data javascript pkg npm jsr"
    .split(" ")
    .map((scheme) => `${scheme}:ada@example.com`),
  "tag:ada@example.com,2020:a",
  "pkg:npm/%40scope/a@1.0",
  "view-source:https://example.com/@ada",
  "file:///C:/Users/a@b",
  "C:%5CUsers%5Ca@b",
  "example.com:8080/@ada",
  "git@example.com:a/b.git",
  "magnet:?dn=a@b",
  "/a:b/c@d",
  "https://ada%40corp.test@example.com/",
  "https://h/?next=https%3A%2F%2Fa.test%3A8080&email=a%40b.test",
  "https://h/?at=12:30&email=a@b.test",
  "https://h/?q=from:ada@b.test",
  `https://h/?${encodeURIComponent('{"u":"https://x.test","e":"a@x.test"}')}`,
  `https://h/?text=${encodeURIComponent("see https://x.test at 10:30 @ada")}`,
])("redacted finds no password in %s", (text) => {
  expect(uriReference(text).redacted()).toBe(text);
});

test("a parameter that is percent-encoded too many times to search is masked completely", () => {
  let text = "https://u:S3@db";
  for (let count = 0; count < 20; count++) text = encodeURIComponent(text);
  expect(uriReference(`/?a=1&next=${text}&b=2`).redacted()).toBe("/?a=1&***&b=2");
});

const DIGEST = "0123456789abcdef".repeat(4);

test.each([
  "nginx:1.25@sha256:abcd",
  `nginx:1.25-alpine@sha256:${DIGEST}`,
  "node:20@SHA512:12ab",
  `docker://alpine:3.8@sha256:${DIGEST}`,
  `ghcr.io/org/app:1.2@sha256:${DIGEST}`,
  `/pull?image=nginx:1.25@sha256:${DIGEST}`,
  `/pull?image=nginx%3A1.25%40sha256%3A${DIGEST}`,
  "arn:aws:iam::1:user/a@b.test",
  "ARN:aws:sts::1:assumed-role/dev/a@b.test",
  "facetime:ada@example.com",
  "facetime-audio:ada@example.com",
  "?query=env:prod+@duration:100",
  "?query=env:prod%20@duration:100",
  "?query=env:prod+-@http.status_code:200",
  "?q=service:web+(@a:100)",
  "?q=service%3Aweb%20-%28%40a%3A100%29",
  "?query=env%3Aprod+%40duration%3A100",
  "?query=env%3Aprod%20%40http.status_code%3A500%20%40duration%3A1",
  "?q=author:@me/x",
  "?password_hint=a&passwords=b&pwdx=c&password",
  "file:///app/node_modules/@scope/x.js",
])("redacted does not mask %s, which only appears to contain a password", (text) => {
  expect(uriReference(text).redacted()).toBe(text);
  expect(uriReference(text).redacted({ username: true })).toBe(text);
});

test.each([
  ["root:S3@tcp(127.0.0.1:3306)/shop", "root:***@tcp(127.0.0.1:3306)/shop"],
  ["app:S3@h1:27017,h2:27017/db", "app:***@h1:27017,h2:27017/db"],
  ["app:S3@sha1:5432/shop", "app:***@sha1:5432/shop"],
  ["app:S3@nginx:1@sha256:abcd", "app:***@sha256:abcd"],
  ["app:S3+@db:5432", "app:***@db:5432"],
  ["x://app:S3@sha256:abcd", "x://app:***@sha256:abcd"],
  ["https:///app:S3@db", "https:///app:***@db"],
  ["?dsn=app%3AS3%2B%40db%3A5432", "?dsn=app%3A***%40db%3A5432"],
  ["?dsn=app:S3@db:5432+@a:1", "?dsn=app:***@a:1"],
  ["?dsn=x://app:S3+@db:5432", "?dsn=x://app:***@db:5432"],
  ["postgres://db/s?user=app&password=S3", "postgres://db/s?user=app&password=***"],
  ["postgres://db/s?sslPassword=S3&a=1", "postgres://db/s?sslPassword=***&a=1"],
  ["jdbc:sqlserver://db;uid=sa;PWD=S3;a=1", "jdbc:sqlserver://db;uid=sa;PWD=***;a=1"],
  ["/login#passwd=S3", "/login#passwd=***"],
  ["?%70%57d=S3", "?%70%57d=***"],
  ["?next=%2F%3Fpassword%3DS3%26a%3D1", "?next=%2F%3Fpassword%3D***%26a%3D1"],
])("the password of %s is masked with or without params", (text, masked) => {
  expect(uriReference(text).redacted()).toBe(masked);
  expect(uriReference(text).redacted({ params: ["other"] })).toBe(masked);
});

test.each([
  ["https://h/?dsn=app:c2VjcmV0+@db:5432/x", "https://h/?dsn=app:***@db:5432/x"],
  ["https://h/?dsn=app:S3-@db:5432", "https://h/?dsn=app:***@db:5432"],
  ["https://h/?dsn=app:S3(@db:5432", "https://h/?dsn=app:***@db:5432"],
])("the password in %s is masked, although it resembles a search", (text, masked) => {
  expect(uriReference(text).redacted()).toBe(masked);
});

test.each([
  ["https://u:secret@h/a:b@c", "https://u:***@h/a:b@c"],
  ["https://u:se@cr:et@h", "https://u:***@h"],
  ["https://u:se/cr?et@h/x", "https://u:***@h/x"],
  ["https:u:secret@h", "https:u:***@h"],
  ["https://u@h:8080/@x", "https://u@h:8080/@x"],
  ["mailto:a:b@c", "mailto:a:b@c"],
])("without options, redacting %s returns %s", (text, redacted) => {
  expect(uriReference(text).redacted()).toBe(redacted);
});
