import { Writable } from "node:stream";
import pino from "pino";
import { redactText, SECRET_PARAMS } from "urikit/web";
import { expect, test } from "vitest";
import winston from "winston";

test.each([
  ["cannot reach postgres://app:p#ss@db/s (timeout)", "cannot reach postgres://***@db/s (timeout)"],
  [
    "fatal: 'https://tok123@git.test/a.git/' not found",
    "fatal: 'https://***@git.test/a.git/' not found",
  ],
  [
    '"GET /cb?state=1&access_token=abc HTTP/1.1" 200',
    '"GET /cb?state=1&access_token=*** HTTP/1.1" 200',
  ],
  ["redis://:p/s?s@cache:6379, retrying", "redis://***@cache:6379, retrying"],
  ["https:///tok@git.test/", "https:///***@git.test/"],
  ["proxy=http://CORP\\nick:S3@proxy:8080", "proxy=http://***@proxy:8080"],
  ["body: client_secret=S3&grant_type=code", "body: client_secret=***&grant_type=code"],
  ["mysql --password=S3 -h db", "mysql --password=*** -h db"],
  ["connect(host=db,pwd=S3).", "connect(host=db,pwd=***)."],
  ["(see https://h/?X-Amz-Signature=a%2Fb).", "(see https://h/?X-Amz-Signature=***)."],
  ["<a href='/a?x=1&amp;sig=S3'>", "<a href='/a?x=1&amp;sig=***'>"],
  [
    "/a;jsessionid=S3;v=1 `?apiKey=S3` ?x-api-key=S3",
    "/a;jsessionid=***;v=1 `?apiKey=***` ?x-api-key=***",
  ],
  [
    "GET /?next=https%3A%2F%2Fu%3AS3%40db%2F%3Ftoken%3DS3%26a",
    "GET /?next=https%3A%2F%2F***%40db%2F%3Ftoken%3D***%26a",
  ],
  ["?%74oken=S3", "?%74oken=***"],
  ["https://h/?dsn=app:S3@db:5432/s", "https://h/?dsn=***@db:5432/s"],
  [
    '{"u":"https:\\/\\/u:S3@h\\/?a=1\\u0026sig=S\\/3\\u0026b"}',
    '{"u":"https:\\/\\/***@h\\/?a=1\\u0026sig=***\\u0026b"}',
  ],
  ['{"m":"a?token=S3\\nnext\\r\\npwd=S3"}', '{"m":"a?token=***\\nnext\\r\\npwd=***"}'],
  ['{"m":"{\\"u\\":\\"/?token=S3\\",\\"n\\":1}"}', '{"m":"{\\"u\\":\\"/?token=***\\",\\"n\\":1}"}'],
  ["\x1b[36mtoken\x1b[0m=\x1b[1mS3\x1b[0m ok", "\x1b[36mtoken\x1b[0m=\x1b[1m***\x1b[0m ok"],
  ["?p\x1b[01;31m\x1b[Kw\x1b[m\x1b[Kd=S\x1b[1m3", "?p\x1b[01;31m\x1b[Kw\x1b[m\x1b[Kd=***\x1b[1m"],
  ["INFO\x1b[0msig=S3", "INFO\x1b[0msig=***"],
  ['"\\u001b[2mpwd\\u001b[0m=S3\\u001b[0m"', '"\\u001b[2mpwd\\u001b[0m=***\\u001b[0m"'],
  ["x://h&token=a/b&c@d", "x://***@d"],
  ["a\ud800 token=\udc00\r\n", "a\ud800 token=***\r\n"],
])("%j is masked as %j", (text, masked) => {
  expect(redactText(text)).toBe(masked);
  expect(redactText(masked)).toBe(masked);
});

test.each([
  '{"u":"http://localhost:3000","to":"ada@a.test"}',
  "{'u':'http://localhost:3000','to':'ada@a.test'}",
  "请访问https://docs.test，或联系ada@corp.test",
  "（http://localhost:3000）か、ada@corp.test",
  "see https://a.test/@ada, mail ada@a.test at 10:20",
  "    at run (file:///app/node_modules/@scope/x.js:10:5)",
  "    at x (webpack:///./node_modules/@babel/runtime/a.js:1:1) webpack://@acme/app/./a.js",
  "render@http://localhost:3000/@vite/client:12:3",
  "GET https://registry.test/@types/node/-/node-20.tgz 200, added @types/node@20.1.0",
  "FROM nginx:1.25@sha256:abcd",
  `uses: docker://alpine:3.8@sha256:${"ab12".repeat(16)}`,
  "git@git.test:a/b.git root@host:/var/log ada:x@y mailto:ada@a.test",
  "https://h/logs?query=env:prod+@duration:100&email=ada@a.test",
  "C:\\Users\\ada@corp\\a:b@c 100% done %s %41",
  "key=1 code=2 tokens=3 token_type=bearer design=4 token = 5 token: 6",
  'password= token="" ?sig=&a=1',
])("redactText returns %j unchanged", (text) => {
  expect(redactText(text)).toBe(text);
});

test("username: false keeps user names", () => {
  expect(redactText("x://ada:S3@h ssh://git@h", { username: false })).toBe(
    "x://ada:***@h ssh://git@h",
  );
});

test("params replaces the default keys, except those of passwords", () => {
  const text = "?code=1&token=2&password=3&user[pin]=4&X-Amz-Id=5&clé=6";
  expect(redactText(text, { params: [...SECRET_PARAMS, "code"] })).toMatch(
    /^\?code=\*+&token=\*+&/,
  );
  expect(redactText(text, { params: [] })).toBe(text.replace("3", "***"));
  expect(redactText("user[pin]=4 x-amz-id=5 CLÉ=6", { params: ["*[pin]", "X-Amz-*", "clé"] })).toBe(
    "user[pin]=*** x-amz-id=*** CLÉ=***",
  );
});

test("a list of keys that changes between calls is read again", () => {
  const params = ["a"];
  expect(redactText("a=1 b=2", { params })).toBe("a=*** b=2");
  params[0] = "b";
  expect(redactText("a=1 b=2", { params })).toBe("a=1 b=***");
});

test("redactText rejects wrong types, but can be passed directly to Array.map", () => {
  expect(() => redactText(new Error("a"))).toThrow(TypeError);
  expect(() => redactText("a", ["code"])).toThrow(TypeError);
  expect(() => redactText("a", { params: "code" })).toThrow(TypeError);
  expect(() => SECRET_PARAMS.push("code")).toThrow(TypeError);
  expect(["a", "sig=1"].map(redactText)).toEqual(["a", "sig=***"]);
});

function capture() {
  const lines = [];
  const write = (chunk, _encoding, done) => {
    lines.push(JSON.parse(chunk));
    done();
  };
  return { lines, stream: new Writable({ write }) };
}

test("the recipe for pino masks messages, fields and errors", () => {
  const { lines, stream } = capture();
  const logger = pino({ hooks: { streamWrite: redactText } }, stream);
  logger.child({ url: "/cb?token=S3" }).error(new Error("no postgres://app:S3#x@db"));
  expect(lines).toMatchObject([{ url: "/cb?token=***", msg: "no postgres://***@db" }]);
  expect(lines[0].err.stack).toMatch(/^Error: no postgres:\/\/\*\*\*@db\n {4}at /);
});

test("the recipe for winston masks messages and fields", () => {
  const { lines, stream } = capture();
  const { combine, json, printf } = winston.format;
  const logger = winston.createLogger({
    format: combine(
      json(),
      printf((info) => redactText(info[Symbol.for("message")])),
    ),
    transports: [new winston.transports.Stream({ stream })],
  });
  logger.info("no postgres://app:S3#x@db", { url: "/cb?token=S3" });
  expect(lines).toEqual([{ level: "info", message: "no postgres://***@db", url: "/cb?token=***" }]);
});

test.each([
  ["见https://a.test，或ftp://u:p@h", "见https://a.test，或ftp://***@h"],
  ["['http://h:80','x://u:p@db']", "['http://h:80','x://***@db']"],
  ["x://app:密码，123@db", "x://***@db"],
  ["x://app:a','b@db", "x://***@db"],
])("punctuation that can end a host does not hide the userinfo in %s", (text, masked) => {
  expect(redactText(text)).toBe(masked);
});

test.each([
  ["DB_PASSWORD='abc' ./run", "DB_PASSWORD='***' ./run"],
  ["connect(pwd='S3')", "connect(pwd='***')"],
  ["password=''", "password=''"],
])("the quotes around the value in %s are kept", (text, masked) => {
  expect(redactText(text)).toBe(masked);
  expect(redactText(masked)).toBe(masked);
});
