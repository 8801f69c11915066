import assert from "node:assert/strict";
import fc from "fast-check";
import { IRI, isValidURI, resolve, URI } from "urikit";
import { joined, oneOf, sequence } from "../support/arbitraries.js";
import { componentsOf, undefinedIfRejected } from "../support/outcomes.js";
import { resolveLiterally, splitByAppendixB } from "../support/rfc-3986.js";

const AS_WRITTEN = { asWritten: true };

const tail = joined(
  fc.oneof(oneOf("a / / . .. ? # [ ] | % %7e %zz \\ ^ { é \u202e = &"), fc.constant("a b")),
  7,
);
const urls = sequence(oneOf("https://h/ HTTP://u:p@[::1]:080/ x://H/"), tail);
const references = fc.oneof(urls, sequence(oneOf("a ../ /a ? #"), tail));

const EDITS = [
  (uri) => uri.searchParams.append("k", "a b"),
  (uri) => uri.searchParams.delete("a"),
  (uri) => uri.searchParams.sort(),
  (uri) => uri.path.push("x y"),
  (uri) => uri.path.pop(),
  ...["scheme", "authority", "query", "fragment"].map(
    (part) => (uri) => Reflect.set(uri, part, null),
  ),
];

const partsOf = (uri) => JSON.parse(JSON.stringify(componentsOf(uri)));

export const asWritten = (texts) => ({
  "a URL parsed with asWritten prints unchanged, and splits as in RFC 3986 appendix B": fc.property(
    references,
    (text) => {
      const { path, query = null, fragment = null } = splitByAppendixB(text);
      for (const Class of [URI, IRI]) {
        const uri = new Class(` ${text}\n`, AS_WRITTEN);
        assert.equal(String(uri), text);
        assert.deepEqual(partsOf(uri), { ...partsOf(uri), path, query, fragment });
        assert.deepEqual(uri.clone(), uri);
      }
      const isValid = isValidURI(text, { requireScheme: false });
      assert.equal(new URI(text, AS_WRITTEN).toReference().isValid(), isValid);
    },
  ),

  "resolving with asWritten follows the RFC's algorithm, and escapes nothing": fc.property(
    urls,
    references,
    (base, reference) => {
      const target = resolveLiterally(base, reference);
      assert.equal(resolve(base, reference, AS_WRITTEN), target);
      assert.deepEqual(new URI(base, AS_WRITTEN).resolve(reference), new URI(target, AS_WRITTEN));
    },
  ),

  "after any edits, an IRI with asWritten prints text that parses to the same components":
    fc.property(
      fc.oneof(references, texts),
      fc.array(fc.constantFrom(...EDITS), { maxLength: 4 }),
      (text, edits) => {
        const uri = undefinedIfRejected(() => new IRI(text, AS_WRITTEN)) ?? new IRI("", AS_WRITTEN);
        for (const edit of edits) {
          edit(uri);
          assert.deepEqual(partsOf(new IRI(String(uri), AS_WRITTEN)), partsOf(uri));
        }
      },
    ),
});
