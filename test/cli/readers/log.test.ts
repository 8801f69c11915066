import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

const TIME = "[05/Jan/2024:10:00:00 +0000]";
const AGENT = '"Mozilla/5.0 (X11; Linux) (KHTML, like Gecko) +http://bot.test/"';
const line = (request, referrer = "-") =>
  `203.0.113.7 - - ${TIME} "${request}" 200 512 "${referrer}" ${AGENT}\n`;
const get = (target, referrer) => line(`GET ${target} HTTP/1.1`, referrer);

test.each([
  ["the Common Log Format", `203.0.113.7 - ann ${TIME} "GET /a HTTP/1.0" 200 -`],
  ["an IPv6 client", `2001:db8::1 - - ${TIME} "GET /a HTTP/2.0" 304 0 "-" "-"`],
  ["a virtual host", `www.example.com:443 ::1 - - ${TIME} "POST /a HTTP/1.1" 200 5 "-" "-"`],
  ["a chain of proxies", `10.0.0.1, 10.0.0.2 - - ${TIME} "GET /a HTTP/3" 200 5 "-" "-"`],
  ["extra fields", `${get("/a").trim()} "10.0.0.1, 10.0.0.2" rt=0.003 https://upstream/`],
  ["a user with a space", `::1 - Ann Lee ${TIME} "GET /a HTTP/1.1" 200 5`],
  ["an empty user", `::1 - "" ${TIME} "GET /a HTTP/1.1" 401 5`],
  ["the file name that grep adds", `access.log:${get("/a").trim()}`],
  ["an ISO 8601 time", '::1 - - [2024-01-05T10:00:00+00:00] "GET /a HTTP/1.1" 200 5'],
  ["the time of Python's server", '::1 - - [05/Jan/2024 10:00:00] "GET /a HTTP/1.1" 200 -'],
  ["HTTP/0.9", `::1 - - ${TIME} "GET /a" 200 5`],
  ["a method of WebDAV", `::1 - - ${TIME} "VERSION-CONTROL /a HTTP/1.1" 200 5`],
])("a log with %s is recognised", async (_name, text) => {
  const input = `${text}\r\n\r\n# rotated\r\n${text}`;
  expect(await urikit(["get", "{path}"], { input })).toEqual(success("/a\n/a\n"));
  expect(await onFile("access.csv", input, "clean", "--table")).toEqual(success(input));
});

test.each([
  [String.raw`/caf\xc3\xA9`, "/caf%C3%A9"],
  [String.raw`/?q=\"a\"`, "/?q=%22a%22"],
  [String.raw`/a\\x41\\`, "/a%5Cx41%5C"],
  [String.raw`/a\tb\n`, "/a%09b%0A"],
  [String.raw`/\evil.test`, "/%5Cevil.test"],
  ['/a"b', '/a"b'],
  ["http://proxied.test/a", "http://proxied.test/a"],
])("the target %s is read as %s", async (target, url) => {
  expect(await urikit(["get", "{url}"], { input: get(target) })).toEqual(success(`${url}\n`));
});

test.each([
  [["get", "{host}|{path}|{query}"], "|//XmlRpc.php|a=/.//b\n"],
  [["resolve", "--base", "https://h/a"], "https://h//XmlRpc.php?a=/.//b\n"],
  [["clean"], "/.//XmlRpc.php?a=/.//b\n"],
  [["decode", "--from", "log"], "//XmlRpc.php?a=/.//b\n"],
  [["edit", "--unset", "query", "--table"], get("//XmlRpc.php")],
])("%j treats a target that starts with // as a path", async (args, stdout) => {
  expect(await urikit(args, { input: get("//XmlRpc.php?a=/.//b") })).toEqual(success(stdout));
});

test.each(["-", "", "*", "OPTIONS * HTTP/1.0", "PRI * HTTP/2.0", "CONNECT h.test:443 HTTP/1.1"])(
  "the request %j is an empty cell",
  async (request) => {
    const input = line(request) + get("/a");
    expect(await urikit(["clean"], { input })).toEqual(success("/a\n"));
    expect(await urikit(["clean", "--table"], { input })).toEqual(success(input));
  },
);

test.each([String.raw`\x16\x03\x01`, "GET", "GET a HTTP/1.1", "GET /a b HTTP/1.1", "t3 12.1.2"])(
  "the request %j is a bad line, but its referrer can be read",
  async (request) => {
    const input = line(request, "https://r.test/") + get("/a");
    expect(await urikit(["clean"], { input })).toEqual({
      stdout: "/a\n",
      stderr: expect.stringMatching(/^stdin:1:47: the request is malformed; .*\n$/),
      status: 1,
    });
    expect(await urikit(["clean", "--column", "referrer"], { input })).toEqual(
      success("https://r.test/\n"),
    );
  },
);

test("errors have the line and column of the log", async () => {
  const input = `${get("//a|b")}[error] no such file\n${get("/a")}`;
  expect((await urikit(["parse"], { input })).stderr).toMatch(
    /^stdin:1:54: "\|" is not allowed.*\nstdin:2:1: the line is not in the Common or Combined/,
  );
});

test("a line that ends inside the referrer is a bad line for that column only", async () => {
  const input = get("/a", "https://r.test/long").replace(/ng".*/, "");
  expect(await urikit(["clean"], { input })).toEqual(success("/a\n"));
  expect(await urikit(["clean", "--column", "referrer"], { input })).toMatchObject({
    stdout: "",
    status: 1,
  });
});

test("--table replaces only the chosen fields, and keeps the spelling of unchanged ones", async () => {
  const input = get("/a?utm_id=1", "HTTP://R.test/?utm_id=1") + get(String.raw`//\xC3\xA9`);
  const run = (...columns) =>
    urikit(["clean", "--table", ...columns.flatMap((name) => ["--column", name])], { input });
  const withTarget = input.replace("/a?utm_id=1", "/a");
  expect(await run()).toEqual(success(withTarget));
  expect(await run("referrer", "target")).toEqual(
    success(withTarget.replace("HTTP://R.test/?utm_id=1", "http://r.test/")),
  );
});

test("a new value cannot break the format of its line", async () => {
  const input = get("/?q=a+%22b%5C") + get("/");
  expect(await urikit(["get", "{query:q}", "--table"], { input })).toEqual(
    success(get(String.raw`a%20\"b\\`) + get("-")),
  );
  expect(await urikit(["get", "{query:q}", "--into", "q"], { input })).toEqual(
    success(`${get("/?q=a+%22b%5C").trim()} "a \\"b\\\\"\n${get("/").trim()} "-"\n`),
  );
});

test("a column that the log lacks gets a message", async () => {
  const input = `::1 - - ${TIME} "GET /a HTTP/1.1" 200 5\n`;
  expect((await urikit(["clean", "--column", "referrer"], { input })).stderr).toContain(
    "have no referrer",
  );
  expect(await urikit(["clean", "--column", "referrer"], { input: input + get("/") })).toEqual(
    success(""),
  );
  expect(await urikit(["clean", "--column", "referrer", "--from", "log"])).toEqual(success(""));
  expect(await urikit(["clean", "--column", "7"], { input })).toEqual({
    stdout: "",
    stderr: expect.stringContaining("use --column target or --column referrer"),
    status: 2,
  });
});

test("extract and --delimiter do not treat the input as a log", async () => {
  const input = get("/a", "https://r.test/");
  expect((await urikit(["extract"], { input })).stdout).toBe("https://r.test/\nhttp://bot.test/\n");
  expect((await urikit(["clean", "--delimiter", "space"], { input })).stdout).toBe(
    "https://r.test/\n",
  );
});
