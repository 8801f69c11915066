import { isValidURI, URI, uriReference } from "urikit";
import { composeDataURI, parseDataURI } from "urikit/schemes";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const WEBM = 'video/webm;codecs="vp8,opus"';

test.each([
  ["video/webm;codecs=vp8,opus;base64", WEBM],
  ['video/webm;codecs="vp8,opus";base64', WEBM],
  ["Video/WebM; CODECS=vp8,opus ; BASE64 ", WEBM],
  ["video/webm;codecs=vp8,\r\nopus;base64", WEBM],
  ["video/webm;codecs=vp8, opus;base64", 'video/webm;codecs="vp8, opus"'],
  [
    'video/mp4; codecs="avc1.42E01E, mp4a.40.2"; base64',
    'video/mp4;codecs="avc1.42E01E, mp4a.40.2"',
  ],
  [
    "video/mp4;codecs=hvc1.1.6.L93.B0,ec-3,wvtt;base64",
    'video/mp4;codecs="hvc1.1.6.L93.B0,ec-3,wvtt"',
  ],
  ["audio/ogg;rate=8000;codecs=a,b;base64", 'audio/ogg;rate=8000;codecs="a,b"'],
  ['audio/ogg;codecs=a,b; rate="8000";n=1;base64', 'audio/ogg;codecs="a,b";rate=8000;n=1'],
  ["audio/webm;codecs=opus;base64", "audio/webm;codecs=opus"],
])("the header %j has the type %s, which can be written again", (header, mediaType) => {
  const text = `data:${header},aGk=`;
  for (const input of [text, new URL(text), uriReference(text)]) {
    const data = parseDataURI(input);
    expect([data.mediaType, data.isBase64, data.text()]).toEqual([mediaType, true, "hi"]);
  }
  const data = parseDataURI(text);
  const written = composeDataURI(data.bytes, data.mediaType);
  expect(isValidURI(written)).toBe(true);
  expect(parseDataURI(written)).toEqual({ ...data, mediaType: mediaType.replaceAll(" ", "") });
});

test("a list of codecs is found after its quotes and spaces have been escaped", () => {
  expect(parseDataURI(new URI('data:video/webm;codecs="vp8, opus";base64,aGk=')).text()).toBe("hi");
});

test("a parameter after a list of codecs is escaped as URL escapes it", () => {
  expect(parseDataURI("data:a/b;codecs=c,d;name=é;base64,").mediaType).toBe(
    'a/b;codecs="c,d";name=%C3%A9',
  );
});

test.each([
  ["video/webm;codecs=vp8", "opus"],
  ["video/webm;codecs=vp8", "opus,aGk="],
  ["video/webm;codecs=vp8", "opus;base64"],
  ["video/webm;codecs=vp8", "opus;base64x,aGk="],
  ["video/webm;codecs=vp8", "opus;base64;a=b,aGk="],
  ["video/webm;xcodecs=vp8", "opus;base64,aGk="],
  ["video/webm;codecs=vp8;name=a", "b;base64,aGk="],
  ["text/plain", "a;codecs=vp8,opus;base64,aGk="],
  ["text/plain", "data:video/webm;codecs=vp8,opus;base64,aGk="],
  ["text/plain;codecs=a", "two words;base64,aGk="],
  ["text/plain;codecs=a", "data:image/png;base64,aGk="],
  ["text/html;codecs=a", '<img src="data:image/png;base64,aGk=">'],
])("the type %s ends at the first comma when %j follows", (mediaType, body) => {
  const data = parseDataURI(`data:${mediaType},${body}`);
  expect([data.mediaType, data.isBase64, data.text()]).toEqual([mediaType, false, body]);
});

test("invalid base64 after a list of codecs is rejected", () => {
  expect(thrownBy(() => parseDataURI("data:a/b;codecs=c,d;base64,a!")).code).toBe("invalid-data");
});

test.each([WEBM, "video/webm;codecs=vp8,opus", 'VIDEO/webm; Codecs=" vp8 , opus"'])(
  "the type %j is written without quotes or spaces, and with base64 even for text",
  (type) => {
    expect(composeDataURI("hi", type)).toBe("data:video/webm;codecs=vp8,opus;base64,aGk=");
    expect(thrownBy(() => composeDataURI("hi", type, { base64: false })).code).toBe(
      "invalid-argument",
    );
  },
);

test.each([
  "text/plain;charset=latin1",
  "png",
  "",
  'a/b;c="d,e"',
  "a/b#c",
  'a/b;codecs="c d"',
  'a/b;codecs="c,d;e"',
  'a/b;codecs="c,d#"',
  'a/b;codecs="c,"',
  'a/b;codecs="c,d";e="f,g"',
])("text cannot be written with the type %j", (type) => {
  expect(thrownBy(() => composeDataURI("a", type)).code).toBe("invalid-argument");
});

test("a media type may have 4,096 characters, with or without a list of codecs", () => {
  for (const start of ["a/b;c=", "a/b;codecs=c,"]) {
    const uri = (length) => `data:${start.padEnd(length, "d")};base64,aGk=`;
    expect(parseDataURI(uri(4096)).text()).toBe("hi");
    expect(thrownBy(() => parseDataURI(uri(4097))).code).toBe("too-long");
  }
});
