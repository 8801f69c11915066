import { parseDataURI } from "urikit/schemes";
import { expect, test } from "vitest";

test.each([
  ["utf-16", "/v8AaABp", "hi"],
  ["utf-16", "//5oAGkA", "hi"],
  ["utf-16", "aABpAA==", "hi"],
  ["utf-16le", "/v8AaABp", "hi"],
  ["utf-16be", "//5oAGkA", "hi"],
  ["utf-8", "/v8AaABp", "hi"],
  ["utf-16", "77u/aGk=", "hi"],
  ["latin1", "77u/w6k=", "é"],
  ["utf-8", "77u/aGk=", "\ufeffhi"],
])("a byte-order mark takes priority over the charset %s in %s", (charset, base64, text) => {
  expect(parseDataURI(`data:text/plain;charset=${charset};base64,${base64}`).text()).toBe(text);
});

test("the byte-order mark of UTF-32 is not mistaken for that of UTF-16", () => {
  expect(() => parseDataURI("data:;charset=utf-32;base64,//4AAGgAAAA=").text()).toThrow(
    "is unknown",
  );
});
