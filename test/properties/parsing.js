import assert from "node:assert/strict";
import fc from "fast-check";
import * as urikit from "urikit";
import * as grammar from "urikit/grammar";
import { iris, trickyText, uris } from "../support/arbitraries.js";
import { componentsOf, thrownBy, undefinedIfRejected } from "../support/outcomes.js";

const { iriReference, isValidIRI, isValidURI, parseIRI, parseURI, uriReference } = urikit;
const { pctDecode, pctEncode, toIRI, toURI } = urikit;

const KINDS = [
  {
    rule: "URI",
    isValid: isValidURI,
    parse: parseURI,
    tryParse: urikit.tryParseURI,
    read: uriReference,
  },
  {
    rule: "IRI",
    isValid: isValidIRI,
    parse: parseIRI,
    tryParse: urikit.tryParseIRI,
    read: iriReference,
  },
];

const patternsWithoutNames = Object.entries(grammar.patternsNoNames)
  .filter(([rule]) => /RI|_part|_ref|path$/.test(rule))
  .map(([rule, source]) => [rule, new RegExp(`^${source}$`, "u")]);

export const parsing = (texts) => ({
  "parsing and then printing returns the original text": fc.property(
    uris.any,
    iris.any,
    (uri, iri) => {
      assert.equal(String(parseURI(uri)), uri);
      assert.equal(urikit.compose(parseIRI(iri)), iri);
      assert.equal(String(uriReference(uri)), uri);
    },
  ),

  "the scanner and the grammar agree on validity and on every component": fc.property(
    texts,
    (text) => {
      for (const { rule, isValid, parse, tryParse } of KINDS) {
        const matches = grammar.match(text, `${rule}_reference`) !== null;
        assert.equal(isValid(text, { requireScheme: false }), matches);
        assert.equal(isValid(text), grammar.match(text, rule) !== null);
        assert.equal(tryParse(text) !== null, matches);
        if (matches) {
          assert.deepEqual(componentsOf(parse(text)), grammar.parse(text, `${rule}_reference`));
          assert.ok(parse(text).isValid());
        } else {
          const error = thrownBy(() => parse(text));
          assert.ok(error instanceof urikit.URISyntaxError && error.offset < text.length);
        }
      }
    },
  ),

  "the grammar's patterns accept the same text with and without named groups": fc.property(
    texts,
    (text) => {
      for (const [rule, pattern] of patternsWithoutNames) {
        assert.equal(grammar.match(text, rule) !== null, pattern.test(text), rule);
      }
    },
  ),

  "forgiving parsing prints text that splits into the same components, and leaves errors only in the head":
    fc.property(texts, (text) => {
      for (const { isValid, read } of KINDS) {
        const reference = read(text);
        const printed = String(reference);
        assert.deepEqual(componentsOf(read(`\t${text}`)), componentsOf(reference));
        assert.deepEqual(grammar.parse(printed, null), componentsOf(reference));
        assert.equal(reference.isValid(), isValid(printed, { requireScheme: false, zoneId: true }));
        assert.ok(reference.copyWith({ scheme: "x", authority: "h" }).isValid());
      }
    }),

  "toURI and toIRI return valid references, and a round trip returns an equal URI": fc.property(
    texts,
    (text) => {
      const uri = undefinedIfRejected(() => toURI(text));
      assert.equal(
        undefinedIfRejected(() => toURI(` ${text}`)),
        uri,
      );
      fc.pre(uri !== undefined);
      assert.ok(isValidURI(uri, { requireScheme: false, zoneId: true }));
      assert.ok(isValidIRI(toIRI(uri), { requireScheme: false, zoneId: true }));
      assert.ok(urikit.equals(toURI(toIRI(uri)), uri));
    },
  ),

  "pctDecode reverses pctEncode, for text and for bytes": fc.property(
    trickyText,
    fc.uint8Array(),
    (text, bytes) => {
      assert.equal(decodeURIComponent(pctEncode(text)), text);
      assert.equal(pctDecode(pctEncode(text, { iri: true, safe: "/+" })), text);
      assert.deepEqual(pctDecode(pctEncode(bytes, { iri: true })), bytes);
    },
  ),

  "pctDecode accepts the same escape sequences as decodeURIComponent": fc.property(
    fc.array(
      fc.constantFrom(..."41 7F 80 8F 90 9F A0 BF C0 C2 DF E0 ED EF F0 F4 F5 F8 FF".split(" ")),
      { maxLength: 5 },
    ),
    (bytes) => {
      const escapes = bytes.map((byte) => `%${byte}`).join("");
      const decoded = undefinedIfRejected(() => pctDecode(escapes));
      if (decoded === undefined) assert.throws(() => decodeURIComponent(escapes));
      else assert.equal(decoded, decodeURIComponent(escapes));
    },
  ),
});
