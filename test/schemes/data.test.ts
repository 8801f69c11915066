import { uriReference } from "urikit";
import { composeDataURI, parseDataURI } from "urikit/schemes";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test("a data: URI gives its type, its bytes and its text", () => {
  const data = parseDataURI(" DATA:Text/HTML; Charset=windows-1252;  base64,gA%3D\n=#f");
  expect(data).toEqual({
    mediaType: "text/html;charset=windows-1252",
    essence: "text/html",
    isBase64: true,
    bytes: Uint8Array.of(0x80),
  });
  expect(data.text()).toBe("€");
});

test.each([
  ["data:,A%20brief%20note", "A brief note"],
  ["data:,é?%C3%A9+100%", "é?é+100%"],
  ["data:text/plain;charset=iso-8859-7,%be%fg%be", "Ύ%fgΎ"],
  ["data:;charset=utf-16le;base64,//5hAA", "a"],
  ["data:;base64,Y Q\f", "a"],
  ["data:;base64,YR", "a"],
])("the text of %j is %j", (uri, text) => {
  expect(parseDataURI(uri).text()).toBe(text);
});

test.each([
  ["data:text/plain", /no comma/],
  ["data:;base64,YQ=", /padding/],
  ["data:;base64,YQ===", /padding/],
  ["data:;base64,YQ==YQ==", /padding/],
  ["data:;base64,=", /padding/],
  ["data:;base64,YWJjZ", /cut short/],
  ["data:;base64,a-_b", /"-" is not allowed/],
  ["data:;base64,YQ%0B", /U\+000B/],
  ["data:;base64,YQ\u00a0", /U\+00A0/],
  ["data:,%FF", /"utf-8" does not fit/],
  ["data:;charset=x,a", /"x" is not known/],
])("%j is refused", (uri, cause) => {
  expect(thrownBy(() => parseDataURI(uri).text())).toMatchObject({
    code: "invalid-data",
    message: expect.stringMatching(cause),
  });
});

test.each([
  [["a b/#"], "data:text/plain;charset=utf-8,a%20b%2F%23"],
  [[Uint8Array.of(255)], "data:application/octet-stream;base64,/w=="],
  [["é", "Image/SVG+xml", { base64: true }], "data:image/svg+xml;base64,w6k="],
  [
    [Uint8Array.of(233, 97), "text/plain; charset=latin1", { base64: false }],
    "data:text/plain;charset=latin1,%E9a",
  ],
])("%j is written as %s", (values, uri) => {
  expect(composeDataURI(...values)).toBe(uri);
});

test("a reference is read as the text that it came from", () => {
  expect(parseDataURI(uriReference("data:text/plain; base64,YQ==")).text()).toBe("a");
});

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
])("a byte-order mark decides over the charset %s in %s", (charset, base64, text) => {
  expect(parseDataURI(`data:text/plain;charset=${charset};base64,${base64}`).text()).toBe(text);
});

test("the mark of UTF-32 is not taken for that of UTF-16", () => {
  expect(() => parseDataURI("data:;charset=utf-32;base64,//4AAGgAAAA=").text()).toThrow(
    "not known",
  );
});
