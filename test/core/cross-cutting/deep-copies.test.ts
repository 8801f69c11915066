import * as esToolkit from "es-toolkit";
import lodash from "lodash";
import * as ramda from "ramda";
import {
  iriReference,
  parseURI,
  Query,
  resolve,
  URI,
  URIBuilder,
  uriReference,
  urlparse,
  Validator,
} from "urikit";
import { Murl } from "urikit/murl";
import { URITemplate } from "urikit/template";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const LIBRARIES = [
  { name: "lodash", isEqual: lodash.isEqual, cloneDeep: lodash.cloneDeep },
  { name: "es-toolkit", isEqual: esToolkit.isEqual, cloneDeep: esToolkit.cloneDeep },
  { name: "Ramda", isEqual: ramda.equals, cloneDeep: ramda.clone },
];

const useReference = (value) => [
  String(value),
  value.host,
  value.segments(),
  value.isValid(),
  value.redacted(),
  String(value.copyWith({ fragment: "f" })),
  new Validator().allowHosts("a.test").check(value).length,
];
const useResult = (value) => [
  value.geturl(),
  value.netloc,
  value.isValid(),
  String(value.copyWith({ query: "q" })),
];

/**
 * Each row has the name of a kind of value, a function that creates one with a given host, and a
 * function that calls its methods.
 */
const VALUES = [
  [
    "a reference",
    (host) => parseURI(`https://u:p@${host}:1/a?b#c`),
    (value) => [useReference(value), String(value.normalize()), resolve(value, "d")],
  ],
  ["an IRI reference", (host) => iriReference(`https://${host}/é b`), useReference],
  [
    "a changed reference",
    (host) => parseURI(`//${host}`).copyWith({ userinfo: "a\\", path: "#1" }),
    useReference,
  ],
  ["a ParseResult", (host) => urlparse(`https://u@${host}:080/a`), useResult],
  [
    "a ParseResult with a bad port",
    (host) => urlparse(`https://${host}:x/a`),
    (value) => [value.geturl(), value.isValid()],
  ],
  ["a changed ParseResult", (host) => urlparse(`//${host}`).copyWith({ path: "#1" }), useResult],
  [
    "a builder",
    (host) => new URIBuilder().addPath(`v1:${host}`),
    (value) => value.addHost("h").geturl(),
  ],
  [
    "a template",
    (host) => new URITemplate(`//${host}/{id}`),
    (value) => [
      value.expand({ id: 1 }),
      value.match("//a.test/2"),
      String(value.partial({ id: 3 })),
    ],
  ],
  [
    "a validator",
    (host) => new Validator().allowHosts(host).allowOrigins(`https://${host}`),
    (value) => [
      value.check("https://b.test").length,
      String(value["~standard"].validate("https://a.test").value),
    ],
  ],
  [
    "a Murl",
    (host) => new Murl(`https://${host}/?a=1`),
    (value) => String(Object.assign(value, { port: 1 })),
  ],
];

describe.each(LIBRARIES)("with $name", ({ isEqual, cloneDeep }) => {
  test.each(VALUES)("%s is compared by value", (_name, make) => {
    expect(isEqual({ value: make("a.test") }, { value: make("a.test") })).toBe(true);
    expect(isEqual({ value: make("a.test") }, { value: make("b.test") })).toBe(false);
  });

  test.each(VALUES)("a deep copy of %s works like the original", (_name, make, use) => {
    const original = make("a.test");
    for (const copy of [cloneDeep(original), cloneDeep({ original }).original]) {
      expect(copy).not.toBe(original);
      expect(copy).toStrictEqual(original);
      expect(use(copy)).toEqual(use(make("a.test")));
    }
  });

  test("a deep copy of an invalid reference works like the original", () => {
    const original = uriReference("https://u:p@q@a.test/");
    expect(useReference(cloneDeep(original))).toEqual(useReference(original));
  });

  test("a URI or Query inside a deep-copied object is still usable", () => {
    const copy = cloneDeep({ uri: new URI("/a?b=1"), query: new Query("c=2") });
    expect([copy.uri.searchParams.get("b"), copy.query.get("c")]).toEqual(["1", "2"]);
  });

  test("a deep copy of a partial template still checks the values that were filled in", () => {
    const partial = new URITemplate("{+a}{+b}").partial({ b: "/evil.test" });
    expect(thrownBy(() => cloneDeep(partial).expandChecked({ a: "/" }))).toEqual(
      thrownBy(() => partial.expandChecked({ a: "/" })),
    );
  });
});

test("Ramda compares references with their own equals method", () => {
  expect(ramda.equals(parseURI("HTTP://h"), parseURI("http://h/"))).toBe(true);
  expect(ramda.equals(uriReference("http://a b"), uriReference("http://a b"))).toBe(false);
  expect(lodash.isEqual(uriReference("http://a b"), uriReference("http://a b"))).toBe(true);
});
