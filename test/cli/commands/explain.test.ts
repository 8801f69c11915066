import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

test.each([
  ["postgres://app:#ss@db.example.com/shop", "#", "%23", 'the host is read as "app"'],
  ["postgres://app:?ss@db.example.com/shop", "?", "%3F", 'the host is read as "app"'],
  ["postgres://app:/ss@db.example.com/shop", "/", "%2F", 'the host is read as "app"'],
  ["postgres://app:12#ss@db.example.com/shop", "#", "%23", 'the host is read as "app"'],
  [
    "postgres://app:p@zq.example#x@db.example.com/shop",
    "#",
    "%23",
    "part of it is read as the host",
  ],
])(
  "explain says how %s is really parsed, and masks the password",
  async (text, mark, escaped, reading) => {
    const { stdout, stderr } = await urikit(["explain", text]);
    expect(stdout).toContain("postgres://app:***@db.example.com/shop");
    expect(stdout).toContain(reading);
    expect(stdout).toContain(`write "${mark}" as ${escaped}`);
    expect(stdout + stderr).not.toMatch(/\bss\b|12|zq|domain/);
  },
);

test.each([
  ["file:///c%3A/a%20b", /^Windows path c:\\a b$/m],
  ["file:/a/b", /^file path {4}\/a\/b$/m],
  [
    "data:text/html;base64,PGI+",
    /^media type {3}text\/html\ndata {9}3 bytes, in base64\ntext {9}<b>$/m,
  ],
  ["data:text/html,<b>", /^text {9}<b>$/m],
  ["mailto:a@h?subject=1+1", /^to {11}a@h\nsubject {6}1\+1$/m],
  ["urn:ISBN:1?=a", /^namespace {4}ISBN\nname {9}1\nq-component {2}a$/m],
  ["urn:x", /^warning {6}not a valid urn: URI/m],
])("explain says what is inside %s", async (text, facts) => {
  expect((await urikit(["explain", text])).stdout).toMatch(facts);
});
