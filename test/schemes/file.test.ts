import { fileURIToPath, normalizeFileURI, pathToFileURI } from "urikit/schemes";
import { expect, test } from "vitest";
import { thrownBy, undefinedIfRejected } from "../support/outcomes.js";

const [POSIX, WINDOWS] = [{ windows: false }, { windows: true }];
const UNC = "\\\\host.example.com\\path\\to\\file";

// The examples of RFC 8089 come first. `undefined` means that the function throws.
test.each([
  ["file:///path/to/file", "/path/to/file", undefined, "file:///path/to/file"],
  ["file:/path/to/file", "/path/to/file", undefined, "file:///path/to/file"],
  ["file://host.example.com/path/to/file", undefined, UNC, "file://host.example.com/path/to/file"],
  [
    "file:////host.example.com/path/to/file",
    undefined,
    UNC,
    "file://host.example.com/path/to/file",
  ],
  [
    "file://///host.example.com/path/to/file",
    undefined,
    UNC,
    "file://host.example.com/path/to/file",
  ],
  ...[
    "file:c:",
    "file:///c:",
    "file:///c|",
    "file:/c|",
    "file:c|",
    "file:///c%3A",
    "file://c:",
    "FILE://LocalHost/c:",
  ].map((start) => [
    `${start}/path/to/file`,
    "/c:/path/to/file",
    "c:\\path\\to\\file",
    "file:///C:/path/to/file",
  ]),
  ["file:///c:/../bar.txt", "/c:/bar.txt", "c:\\bar.txt", "file:///C:/bar.txt"],
  ["file:///~/stuff", "/~/stuff", undefined, "file:///~/stuff"],
  [
    "file:///DISK1/PUBLIC/DATA.TXT;1",
    "/DISK1/PUBLIC/DATA.TXT;1",
    undefined,
    "file:///DISK1/PUBLIC/DATA.TXT;1",
  ],
  ["file:///c:\\a\\b", "/c:/a/b", "c:\\a\\b", "file:///C:/a/b"],
  ["file:///c:", "/c:", "c:\\", "file:///C:/"],
  ["file:///c%7C/a", "/c|/a", "c:\\a", "file:///C:/a"],
  ["file:///a/../c:/b", "/c:/b", "c:\\b", "file:///C:/b"],
  ["file://Server/share/%2e%2E/../a", undefined, "\\\\Server\\share\\a", "file://server/share/a"],
  ["file:////localhost/share", undefined, "\\\\localhost\\share", "file:////localhost/share"],
  ["file:////%5B::1%5D/s", undefined, "\\\\[::1]\\s", "file://[::1]/s"],
  [" file:///é %40%25%zz?q#L1 ", "/é @%%zz", undefined, "file:///%C3%A9%20@%25%25zz?q#L1"],
  ["file:///.//a", "/a", undefined, "file:///a"],
  ["file:///c:/a%5cb", "/c:/a\\b", undefined, "file:///C:/a%5Cb"],
  ["file:///c:/a%2fb", undefined, undefined, "file:///C:/a%2Fb"],
  ["file:///c:/%00", undefined, undefined, "file:///C:/%00"],
  ["file:///c:/%ff", undefined, undefined, "file:///C:/%FF"],
  ...[
    "file:a",
    "file:",
    "file://u@h/s",
    "file://h:1/s",
    "file://./pipe/a",
    "file://%3F/c:/",
    "file://h/../a",
    "http://h/a",
  ].map((text) => [text, undefined, undefined, undefined]),
])("%s is %j on POSIX and %j on Windows", (text, posix, windows, normal) => {
  const actions = [
    () => fileURIToPath(text, POSIX),
    () => fileURIToPath(text, WINDOWS),
    () => normalizeFileURI(text),
  ];
  expect(actions.map(undefinedIfRejected)).toEqual([posix, windows, normal]);
});

test.each([
  ["/a b/%41#?\\é/", POSIX, "file:///a%20b/%2541%23%3F%5C%C3%A9/"],
  ["//a//../b", POSIX, "file:///b"],
  ["C:\\a/b\\..\\..\\..\\c", WINDOWS, "file:///C:/c"],
  [
    "\\\\host.example.com\\Share\\path\\to\\file.txt",
    WINDOWS,
    "file://host.example.com/Share/path/to/file.txt",
  ],
  ["\\\\?\\C:\\a", WINDOWS, "file:///C:/a"],
  ["\\\\?\\UNC\\h@SSL\\s\\a", WINDOWS, "file://h%40SSL/s/a"],
  ["\\\\localhost\\share", WINDOWS, "file:////localhost/share"],
])("the path %j is written as a URI", (path, options, uri) => {
  expect(pathToFileURI(path, options)).toBe(uri);
});

test.each([
  ["a", POSIX],
  ["/a\0", POSIX],
  ["C:\\a", POSIX],
  ["\\a", WINDOWS],
  ["C:a", WINDOWS],
  ["\\\\.\\pipe\\a", WINDOWS],
  ["\\\\?\\Volume{1}\\a", WINDOWS],
])("the path %j has no URI", (path, options) => {
  expect(thrownBy(() => pathToFileURI(path, options)).code).toBe("invalid-path");
});

test("paths follow the current platform by default, and another scheme is rejected", () => {
  expect(fileURIToPath(new URL("file:///c:/a"))).toBe(
    process.platform === "win32" ? "c:\\a" : "/c:/a",
  );
  expect(thrownBy(() => fileURIToPath("/a"))).toMatchObject({
    code: "wrong-scheme",
    message: 'the URI does not start with "file:"',
  });
});

test.each([
  ["file://%6cocalhost/a", "file:///a"],
  ["file:/%2%65%2%65/a", "file:///%252e%252e/a"],
  ["file://localhost:/a", "file:///a"],
  ["file:///%63:/../a", "file:///C:/a"],
  ["file://[0::01]/s", "file://[::1]/s"],
])("%s has the normal form %s", (text, normal) => {
  expect(normalizeFileURI(text)).toBe(normal);
});

test("fileURIToPath recognises an escaped localhost", () => {
  expect(fileURIToPath("file://%6cocalhost/a", { windows: false })).toBe("/a");
});
