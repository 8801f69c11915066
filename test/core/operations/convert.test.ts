import { normalizeIRI, toIRI, toURI } from "urikit";
import * as idna from "urikit/idna";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["https://example.com/area/m²", {}, "https://example.com/area/m%C2%B2"],
  ["http://h/red%09rosé#red", {}, "http://h/red%09ros%C3%A9#red"],
  ["http://h/e\u0301\u{10300}", {}, "http://h/e%CC%81%F0%90%8C%80"],
  ["http://résumé.example.org", {}, "http://r%C3%A9sum%C3%A9.example.org"],
  ["http://résumé.example.org", { idna }, "http://xn--rsum-bpad.example.org"],
  ["https://ü@maß.example/", { idna }, "https://%C3%BC@xn--ma-hia.example/"],
  ["HTTP://EXAMPLE.com/%7e", { idna }, "HTTP://EXAMPLE.com/%7e"],
  ["http://[::1]/a b", { idna }, "http://[::1]/a%20b"],
])("toURI(%j, %j) returns %s", (iri, options, uri) => {
  expect(toURI(iri, options)).toBe(uri);
});

test.each([
  ["http://h/D%C3%BCrst", {}, "http://h/Dürst"],
  ["http://h/D%fcrst%2f%20%25%41", {}, "http://h/D%fcrst%2f%20%25A"],
  ["http://xn--99zt52a.example.org/%e2%80%ae", {}, "http://xn--99zt52a.example.org/%E2%80%AE"],
  ["http://xn--99zt52a.example.org/", { idna }, "http://納豆.example.org/"],
  ["/%EE%80%80?%EE%80%80#%EE%80%80", {}, "/%EE%80%80?\ue000#%EE%80%80"],
  ["//[fe80::1%25%C3%A4]", {}, "//[fe80::1%25%C3%A4]"],
])("toIRI(%j, %j) returns %s", (uri, options, iri) => {
  expect(toIRI(uri, options)).toBe(iri);
});

test("toURI rejects a host that IDNA maps to a delimiter, even with a custom IDNA implementation", () => {
  expect(thrownBy(() => toURI("http://evil.example／.good.example/", { idna })).code).toBe(
    "invalid-idna",
  );
  const careless = { toASCII: (host) => host.normalize("NFKC"), toUnicode: (host) => host };
  expect(thrownBy(() => toURI("http://a／b/", { idna: careless })).component).toBe("host");
});

test.each([..."\u00a0\u3000\u200b\ufeff\u00ad\u2028\u2060\u3164\u2800"])(
  "toIRI and normalizeIRI neither decode nor escape the invisible character %j",
  (character) => {
    const around = (text) => `x://${text}@a${text}/${text}?${text}#${text}`;
    for (const convert of [toIRI, normalizeIRI]) {
      expect(convert(around(encodeURI(character).toLowerCase()))).toBe(
        around(encodeURI(character)),
      );
      expect(convert(around(character))).toBe(around(character));
    }
  },
);

test.each(["می\u200cخ", "👩\u200d💻", "❤\ufe0f"])(
  "toIRI decodes the joiner or variation selector in %s",
  (text) => {
    expect(toIRI(encodeURI(`/${text}`))).toBe(`/${text}`);
  },
);
