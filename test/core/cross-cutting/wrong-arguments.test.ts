import * as urikit from "urikit";
import { registrableDomain } from "urikit/domain";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";

const {
  Authority,
  IRI,
  iriReference,
  Path,
  parseURI,
  Query,
  URI,
  URIBuilder,
  uriReference,
  urlparse,
  Validator,
} = urikit;

const BASE = "https://h/";

test.each(
  [
    () => new URI("a", BASE),
    () => new IRI("a", new URL(BASE)),
    () => parseURI("a", BASE),
    () => urikit.tryParseIRI("a", BASE),
    () => urikit.uriReference("a", BASE),
    () => urlparse("a", "https"),
    () => urikit.normalizeURI("a", true),
    () => urikit.resolve(BASE, "a", false),
    () => urikit.toIRI("a", BASE),
    () => urikit.pctEncode("a/b", "/"),
    () => URI.pctEncode("a/b", "/"),
    () => urikit.pctDecode("%", true),
    () => urikit.compose({ hostname: "h" }),
    () => urikit.compose(new URL(BASE)),
    () => parseURI(BASE).copyWith({ pathname: "/a" }),
    () => parseURI(BASE).redacted({ params: "token" }),
    () => new URIBuilder(BASE),
    () => new URIBuilder().addQuery("a", "b"),
    () => new URIBuilder().extendPath("a", "b"),
    () => new URIBuilder().addHost("h", 80),
    () => new URIBuilder().addQueryFrom(new URI("?a")),
    () => new URIBuilder().addQueryFrom(new Date()),
    () => new URIBuilder().extendPathWith(Number.NaN),
    () => new Query(new URL(BASE)),
    () => new Query(7),
    () => new Query("b&a").sort(() => 1),
    () => new Path("/a"),
    () => new Authority("h"),
    () => new URI("/a/b").path.pop(0),
    () => new URI("/a/b").path.at("b"),
    () => new Validator({ hosts: ["h"] }),
    () => new URITemplate("{a}", true),
    () => new URITemplate("{a}").expand(new URI()),
    () => registrableDomain("a.github.io", true),
  ].map((call) => [String(call), call]),
)("%s throws a TypeError instead of misinterpreting its arguments", (_source, call) => {
  expect(call).toThrow(TypeError);
});

test("functions that parse one string can be passed directly to Array.map", () => {
  for (const read of [
    parseURI,
    urikit.uriReference,
    urlparse,
    urikit.normalizeURI,
    URIBuilder.fromURI,
  ]) {
    expect(["x:a", "x:b"].map(read).join()).toBe("x:a,x:b");
  }
});

test("a template or a validator is not mistaken for a plain object", () => {
  expect(() => new Query(new URITemplate("/"))).toThrow(TypeError);
  expect(() => new URITemplate("{a}").expand({ a: new Validator() })).toThrow(TypeError);
});

const AS_WRITTEN = { asWritten: true };

test.each([uriReference, iriReference, urlparse, URIBuilder.fromURI])(
  "%o rejects a second argument, and its error suggests the call to use instead",
  (parse) => {
    expect(() => parse("/a", AS_WRITTEN)).toThrow(/new URI, new IRI, resolve and relativize$/);
    expect(() => parse("/a", { zoneId: true })).toThrow(/takes no options$/);
    expect(() => parse("/a", new URL("https://h/"))).toThrow(/resolve\(base, href\)$/);
  },
);
