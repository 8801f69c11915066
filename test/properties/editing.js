import assert from "node:assert/strict";
import fc from "fast-check";
import { IRI, iriReference, parseIRI, parseURI, pctDecode, URI, URIBuilder } from "urikit";
import { parse } from "urikit/grammar";
import { Murl } from "urikit/murl";
import { joined, oneOf, trickyText } from "../support/arbitraries.js";
import { componentsOf, undefinedIfRejected } from "../support/outcomes.js";

const lenient = (text) => pctDecode(text, { lenient: true });
const value = fc.oneof(trickyText, oneOf("_ h x 80 a:b //a ::1 u:p@h:1 file %41"));
const settersFor = (names) =>
  names.split(" ").map((name) => (target, text, flag) => {
    target[name] = flag ? null : text;
  });

const URI_EDITS = [
  ...settersFor("scheme authority userinfo host port path query fragment"),
  (uri, text) => uri.path.push(text),
  (uri, text, flag) => uri.path.insert(flag ? -1 : 0, text),
  (uri) => uri.path.pop(),
  (uri, text) => uri.searchParams.append(text, text),
  (uri, text) => uri.searchParams.set("a", text),
  (uri, text) => uri.searchParams.delete(text),
  (uri) => uri.searchParams.sort(),
];

const MURL_EDITS = [
  ...settersFor("scheme host path fragment"),
  (url, text, flag) =>
    Object.assign(url, { auth: flag ? null : { username: text, password: text } }),
  (url, text) => Object.assign(url, { username: text }),
  (url, text) => Object.assign(url, { password: text }),
  (url, text, flag) => Object.assign(url, { port: flag ? null : text.length }),
  (url, _, flag) => Object.assign(url, { queryDelim: flag ? ";" : "&" }),
  (url, text, flag) => url.addQuery(text, text, flag),
  (url, text) => url.changeQuery("h", text),
  (url, text) => url.removeQuery(text),
];

const editSequences = (edits) => {
  const rarely = fc.nat(3).map((number) => number === 0);
  return fc.array(fc.tuple(fc.constantFrom(...edits), value, rarely), { maxLength: 8 });
};

/** Applies each edit and then calls `check`. Also asserts that a rejected edit changes nothing. */
function applyEdits(target, edits, check) {
  for (const [edit, text, flag] of edits) {
    const before = String(target);
    const succeeded = undefinedIfRejected(() => [edit(target, text, flag)]);
    if (!succeeded) assert.equal(String(target), before);
    check();
  }
}

const murlState = (url) =>
  ["scheme", "auth", "host", "port", "path", "queryString", "fragment"].map((name) => url[name]);

const key = fc.oneof(oneOf("a b a+b ä _"), fc.constant("a b"));
const queries = joined(oneOf("a=1 a b= %61=x+y a+b=%20 a%2Bb==2 %C3%A4=%c3%a4 = _"), 5, "&");
const queryEdits = fc.array(
  fc.oneof(
    fc.tuple(oneOf("append set delete"), key, fc.oneof(trickyText, oneOf("1 _"))),
    fc.tuple(oneOf("delete sort"), key),
  ),
  { maxLength: 5 },
);

export const editing = (texts) => ({
  "text passed to a builder stays in its component": fc.property(
    fc.tuple(trickyText, trickyText, trickyText, trickyText, trickyText, trickyText),
    ([user, password, segment, name, text, fragment]) => {
      fc.pre(segment !== "." && segment !== "..");
      const built = new URIBuilder()
        .addFragment(fragment)
        .addCredentials(user, password)
        .addHost("h")
        .addPath("/p")
        .extendPathWith(segment)
        .addQueryFrom([[name, text]]);
      const read = parseURI(built.geturl());
      assert.deepEqual(read.userinfo.split(":").map(lenient), [user, password]);
      assert.equal(read.host, "h");
      assert.deepEqual(read.segments(), ["p", segment]);
      assert.deepEqual(read.queryPairs(), [[name, text]]);
      assert.equal(lenient(read.fragment), lenient(fragment));
    },
  ),

  "any calls that a builder accepts produce a valid reference that parses to the same components":
    fc.property(
      fc.array(
        fc.tuple(
          oneOf("addScheme addHost addPort addPath extendPath extendPathWith addQuery"),
          value,
        ),
      ),
      (calls) => {
        let builder = new URIBuilder();
        for (const [method, text] of calls)
          builder = undefinedIfRejected(() => builder[method](text)) ?? builder;
        const built = undefinedIfRejected(() => builder.finalize());
        if (built) assert.deepEqual(componentsOf(parseURI(String(built))), componentsOf(built));
      },
    ),

  "text passed to copyWith stays in its component": fc.property(
    texts,
    oneOf("userinfo host path query fragment"),
    value,
    (text, name, given) => {
      const original = iriReference(text);
      fc.pre(original.isValid());
      const copy = undefinedIfRejected(() => original.copyWith({ [name]: given }));
      fc.pre(copy !== undefined);
      const read = parse(String(copy), null);
      assert.ok(copy[name].endsWith(given) || (name === "host" && copy.host === `[${given}]`));
      assert.equal(lenient(read[name]), lenient(copy[name]));
      for (const other of ["scheme", "userinfo", "host", "port", "path", "query", "fragment"]) {
        if (other !== name) assert.equal(read[other], copy[other]);
        if (other !== name && other !== "path") assert.equal(copy[other], original[other]);
      }
    },
  ),

  "after any edits, a URI or IRI prints text that parses to the same components": fc.property(
    texts,
    editSequences(URI_EDITS),
    (text, edits) => {
      for (const [Class, parseStrictly] of [
        [URI, parseURI],
        [IRI, parseIRI],
      ]) {
        const uri = undefinedIfRejected(() => new Class(text)) ?? new Class();
        applyEdits(uri, edits, () => {
          const read = parseStrictly(String(uri), { zoneId: true });
          assert.deepEqual(componentsOf(read), JSON.parse(JSON.stringify(componentsOf(uri))));
          assert.equal(String(new Class(uri)), String(uri));
        });
      }
    },
  ),

  "after any edits, a Murl prints text that parses to the same components": fc.property(
    texts,
    editSequences(MURL_EDITS),
    (text, edits) => {
      const url = undefinedIfRejected(() => new Murl(text)) ?? new Murl();
      applyEdits(url, edits, () => {
        parseURI(String(url), { zoneId: true });
        assert.deepEqual(murlState(new Murl(String(url), url.queryDelim)), murlState(url));
      });
    },
  ),

  "a Query has the same pairs as URLSearchParams, and keeps the raw text of unedited pairs":
    fc.property(queries, queryEdits, (query, edits) => {
      const ours = new URI(`?${query}&kept=%7e+1&&${query}`).searchParams;
      const native = new URLSearchParams(String(ours));
      for (const [method, ...values] of edits) {
        // A Query builds an index after many searches, so this tests it with and without the index.
        for (let count = 0; count < 40; count++)
          assert.equal(ours.get(values[0]), native.get(values[0]));
        ours[method](...values);
        native[method](...values);
        assert.deepEqual([...ours], [...native]);
        assert.equal(ours.size, native.size);
        assert.ok(String(ours).split("&").includes("kept=%7e+1"));
      }
    }),

  "adding and then removing a parameter changes nothing": fc.property(texts, (text) => {
    const uri = undefinedIfRejected(() => new URI(text)) ?? new URI();
    const before = String(uri);
    uri.searchParams.append("an added key", "x");
    uri.searchParams.delete("an added key");
    assert.equal(String(uri), before);
  }),
});
