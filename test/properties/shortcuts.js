// Checks that each shortcut returns the same result as the general code. Each property reaches the
// general code through an equivalent call to which the shortcut does not apply.
import assert from "node:assert/strict";
import fc from "fast-check";
import { normalizeURI, pctDecode, pctEncode, Query, resolve } from "urikit";
import { cleanURL, TRACKING_PARAMS, withDefaultScheme } from "urikit/web";
import { joined, oneOf, sequence } from "../support/arbitraries.js";
import { undefinedIfRejected } from "../support/outcomes.js";
import { resolveLiterally } from "../support/rfc-3986.js";

const segments = joined(oneOf("a b .a a. ... . .. .. _"), 6, "/");

const trackingKey = fc.constantFrom(...TRACKING_PARAMS).map((key) => key.replace("*", "x"));
const escapeFirst = (key) => `%${key.charCodeAt(0).toString(16)}${key.slice(1)}`;
const key = fc.oneof(
  trackingKey,
  trackingKey.map(escapeFirst),
  trackingKey.map((text) => text.toUpperCase()),
  oneOf("a _ utm gclids ?gclid wic\u212aedid"),
);

export const shortcuts = (texts) => ({
  "Query.get agrees with getAll, which always splits the query": fc.property(
    joined(oneOf("a a ab b = = & & ; + %61"), 10),
    oneOf("_ a ab a= a&b b"),
    oneOf("& ;"),
    (text, name, delimiter) => {
      const query = Object.assign(new Query(text), { delimiter });
      assert.equal(query.get(name), query.getAll(name)[0] ?? null);
    },
  ),

  "cleanURL without options agrees with cleanURL with empty options": fc.property(
    fc.oneof(
      texts,
      sequence(
        oneOf("https://h/? /a? x://h? http://h#? http://h/&"),
        joined(sequence(key, oneOf("_ =1")), 3, "&"),
      ),
    ),
    (text) =>
      assert.equal(
        undefinedIfRejected(() => cleanURL(text)),
        undefinedIfRejected(() => cleanURL(text, {})),
      ),
  ),

  "normalising by scheme returns the same result with a default port as without one": fc.property(
    oneOf("h u@h u:p@h %41 1.2.3.4 [0::01] u@[0::01] _"),
    oneOf("_ / /a:1 ?/ #/"),
    (authority, tail) => {
      const normalize = (text) => normalizeURI(text, { schemeBased: true });
      assert.equal(
        normalize(`http://${authority}${tail}`),
        normalize(`http://${authority}:80${tail}`),
      );
    },
  ),

  "withDefaultScheme returns the same result with outer white space as without it": fc.property(
    texts,
    (text) =>
      assert.equal(
        undefinedIfRejected(() => withDefaultScheme(text)),
        undefinedIfRejected(() => withDefaultScheme(` ${text}`)),
      ),
  ),

  "percent-encoding a string agrees with percent-encoding its bytes": fc.property(
    fc.string({
      unit: fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), oneOf("! ' ( ) * ~ %")),
    }),
    (text) => {
      const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];
      const encoded = pctEncode(text);
      assert.equal(encoded, decoder.decode(pctEncode(encoder.encode(text))));
      assert.equal(pctDecode(encoded), decoder.decode(pctDecode(encoder.encode(encoded))));
    },
  ),

  "resolving dot segments against the base's directory agrees with the RFC's algorithm":
    fc.property(
      sequence(oneOf("x://h/ x://h/ x://h/a/b/ x:/a/ x:a/"), segments, oneOf("_ ?/../ #/")),
      sequence(oneOf("_ _ ./ ../ /a/"), segments, oneOf("_ ?/../ #/.")),
      (base, reference) =>
        assert.equal(resolve(base, reference), resolveLiterally(base, reference)),
    ),
});
