import { decode, decodeQuery, encode, encodeQuery, Murl, SAFE_CHARS } from "urikit/murl";
import { expect, test } from "vitest";

test.each([
  ["path", "/a%20b", "//u:p@h/a%20b"],
  ["path", "/a%20b c", "//u:p@h/a%2520b%20c"],
  ["username", "a%40b", "//a%40b:p@h"],
  ["username", "a:b", "//a%3Ab:p@h"],
  ["password", "50%/", "//u:50%25%2F@h"],
  ["fragment", "a?%41", "//u:p@h#a?%41"],
  ["auth", null, "//h"],
])("%s set to %j is encoded only if it is not already valid", (name, value, result) => {
  expect(String(Object.assign(new Murl("//u:p@h"), { [name]: value }))).toBe(result);
});

test("the encoding and decoding functions behave as the Python library's manual says", () => {
  expect([...SAFE_CHARS].sort().join("")).toBe(
    "-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
  );
  expect([encode("X/ä %"), encode("a/b:| ", ":|")]).toEqual(["X/%C3%A4%20%25", "a%2Fb:|%20"]);
  expect([encodeQuery("a b+/"), encodeQuery("a b/", false, "/")]).toEqual(["a+b%2B%2F", "a%20b/"]);
  expect([decode("a+%C3%A4%"), decodeQuery("a+%2B"), decodeQuery("a+b", false)]).toEqual([
    "a+ä%",
    "a +",
    "a+b",
  ]);
});
