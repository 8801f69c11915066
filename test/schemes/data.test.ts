import fc from "fast-check";
import { uriReference } from "urikit";
import { composeDataURI, parseDataURI } from "urikit/schemes";
import { expect, test } from "vitest";
import { joined, oneOf } from "../support/arbitraries.js";
import { thrownBy } from "../support/outcomes.js";

test("parseDataURI returns the media type, the bytes and the text", () => {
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
  ["data:;base64,YWJjZ", /truncated/],
  ["data:;base64,a-_b", /"-" is not allowed/],
  ["data:;base64,YQ%0B", /U\+000B/],
  ["data:;base64,YQ\u00a0", /U\+00A0/],
  ["data:,%FF", /"utf-8" cannot decode/],
  ["data:;charset=x,a", /"x" is unknown/],
])("%j is rejected with the cause %s", (uri, cause) => {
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

test("a reference is parsed from its original text, before any escaping", () => {
  expect(parseDataURI(uriReference("data:text/plain; base64,YQ==")).text()).toBe("a");
});

test("a header has the same result whether or not URL has parsed it first", () => {
  const header = joined(
    fc.oneof(oneOf('a/b ;c=d ;e=" " ; base64 % < ` ? é / \\ _'), fc.constant(" ")),
    6,
  );
  const property = fc.property(header, (text) => {
    const uri = `data:a/b${text},aGk=`;
    expect(parseDataURI(uri)).toEqual(parseDataURI(new URL(uri).href));
  });
  fc.assert(property, { seed: 2397, numRuns: 1000 });
});
