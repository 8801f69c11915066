import assert from "node:assert/strict";
import fc from "fast-check";
import {
  equals,
  isValidIRI,
  normalizeIRI,
  normalizeURI,
  parseIRI,
  relativize,
  resolve,
} from "urikit";
import { ipv6Like, iris, joined, oneOf, sequence } from "../support/arbitraries.js";
import { nativeURL } from "../support/native.js";
import { undefinedIfRejected } from "../support/outcomes.js";
import { normalizeLiterally, resolveLiterally } from "../support/rfc-3986.js";

const bases = iris.absolute.filter((base) => parseIRI(base).host !== null);

/** References that often have the same scheme, host or start of the path. */
const similarReferences = sequence(
  oneOf("x://h x://h x://h x://g x:a x:/a x: y:"),
  joined(oneOf("/a /a /b /a:b / /. /.."), 4),
  oneOf("_ _ ? ?q"),
  oneOf("_ _ #f"),
).filter((text) => isValidIRI(text));

export const operations = (texts) => {
  const valid = texts.filter((text) => isValidIRI(text, { requireScheme: false }));
  const absolute = fc.oneof(
    similarReferences,
    texts.filter((text) => isValidIRI(text)),
  );
  return {
    "normalizeURI returns the same result as applying the RFC's steps one at a time": fc.property(
      absolute,
      (text) => {
        assert.equal(normalizeURI(text), normalizeLiterally(text));
      },
    ),

    "normalising by scheme writes the host and port as the native URL does": fc.property(
      sequence(
        oneOf("http:// HTTPS://U:p@ ftp://"),
        fc.oneof(oneOf("h EXAMPLE.com"), sequence(oneOf("["), ipv6Like, oneOf("]"))),
        oneOf("_ _ : :0 :21 :80 :0443 :08080"),
        oneOf("_ / /a ?q"),
      ),
      (text) => {
        const normal = undefinedIfRejected(() => normalizeURI(text, { schemeBased: true }));
        // RFC 5952 writes a mapped IPv4 address with dots, and URL does not.
        const isMapped = normal?.includes("[::ffff:") && normal.includes(".");
        assert.equal(isMapped ? nativeURL(normal).href : normal, nativeURL(text)?.href);
      },
    ),

    "normalising is idempotent, and ignores leading and trailing white space": fc.property(
      texts,
      fc.boolean(),
      (text, schemeBased) => {
        for (const normalize of [normalizeURI, normalizeIRI]) {
          const normal = undefinedIfRejected(() => normalize(text, { schemeBased }));
          assert.equal(
            undefinedIfRejected(() => normalize(` ${text}`, { schemeBased })),
            normal,
          );
          assert.equal(
            undefinedIfRejected(() => normalize(`${text}\n`, { schemeBased })),
            normal,
          );
          if (normal === undefined) continue;
          assert.equal(normalize(normal, { schemeBased }), normal);
          assert.ok(isValidIRI(normal, { requireScheme: false, zoneId: true }));
          assert.ok(equals(normal, text));
        }
      },
    ),

    "normalising a reference does not change its target, for any base with an authority":
      fc.property(
        bases,
        valid.filter((text) => !/%2e/i.test(text)),
        (base, reference) => {
          assert.ok(equals(resolve(base, normalizeURI(reference)), resolve(base, reference)));
        },
      ),

    "resolve agrees with the RFC's own algorithm": fc.property(
      absolute,
      valid,
      (base, reference) => {
        assert.equal(resolve(base, reference), resolveLiterally(base, reference));
      },
    ),

    "a path-relative reference resolves to its target, is not empty, and does not start with a slash":
      fc.property(absolute, absolute, (base, target) => {
        const reference = relativize(base, target, { pathRelative: true });
        assert.equal(resolve(base, reference), resolve(base, target));
        assert.match(reference, /^[^/]/);
        const [from, to] = [parseIRI(base), parseIRI(resolve(base, target))];
        const isOnSameHost =
          from.host !== null && from.scheme === to.scheme && from.authority === to.authority;
        if (isOnSameHost && to.path !== "") assert.ok(parseIRI(reference).isRelative());
      }),

    "a relativised reference resolves to the same URI as its target, and is no longer": fc.property(
      absolute,
      fc.oneof(similarReferences, valid),
      (base, target) => {
        const reference = relativize(base, target);
        assert.equal(resolve(base, reference), resolve(base, target));
        assert.ok(reference.length <= target.length);
      },
    ),
  };
};
