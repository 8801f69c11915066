import { parseURI, URI } from "urikit";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test.each([
  ["{+p}", { p: "my docs/a%2Fb" }, "my%20docs/a%2Fb"],
  ["/{w:2}", { w: "éñe" }, "/%C3%A9%C3%B1"],
  ["{+p:2}{q:2}", { p: "%C3%A9%2Fx", q: "%41" }, "%C3%A9%2F%254"],
  ["{?a,b,c,d}", { a: 0, b: false, c: null, d: "" }, "?a=0&b=false&d="],
  ["{/list*}{;list}", { list: ["a/b", undefined, 1] }, "/a%2Fb/1;list=a%2Fb,1"],
  [
    "{?map*}{#map}",
    {
      map: new Map([
        ["a b", 1],
        ["c", null],
      ]),
    },
    "?a%20b=1#a%20b,1",
  ],
  ["{;map*}{&map*}", { map: { a: "" } }, ";a&a="],
  ["{?a,b}", { a: [], b: { c: undefined } }, ""],
  ["{constructor}{toString}{a}", Object.create({ a: "inherited" }), ""],
  ["it's/é", undefined, "it's/%C3%A9"],
])("%s with %j expands to %j", (text, values, uri) => {
  expect(new URITemplate(text).expand(values)).toBe(uri);
});

test("a list with a prefix modifier and values of unsupported types are rejected", () => {
  expect(thrownBy(() => new URITemplate("{a:1}").expand({ a: ["b"] })).code).toBe(
    "invalid-argument",
  );
  for (const a of [[["nested"]], new Date(), () => {}]) {
    expect(() => new URITemplate("{a}").expand({ a })).toThrow(TypeError);
  }
});

test.each([parseURI("x://h/a"), new URI("x://h/a"), new URL("x://h/a")])(
  "a URI object expands as its text (case %#)",
  (base) => {
    expect(new URITemplate("{+base}/b").expand({ base })).toBe("x://h/a/b");
  },
);

test("a template expands a Query as a map, and a Path as its segments or its text", () => {
  const uri = new URI("//h:1/a/b%2Fc?q=1+2&q=3");
  const values = {
    q: uri.searchParams,
    n: new URLSearchParams("a=1&a=2"),
    p: uri.path,
    h: uri.authority,
  };
  expect(new URITemplate("//{+h}{/p*}{?q*,n*}{#p}").expand(values)).toBe(
    "//h:1/a/b%2Fc?q=1%202&q=3&a=1&a=2#/a/b%2Fc",
  );
});
