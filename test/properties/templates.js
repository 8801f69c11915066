import assert from "node:assert/strict";
import fc from "fast-check";
import { isValidURI, pctDecode } from "urikit";
import { isValidTemplate, URITemplate } from "urikit/template";
import { joined, mutated, oneOf, trickyText } from "../support/arbitraries.js";
import { nativeURL } from "../support/native.js";
import { undefinedIfRejected } from "../support/outcomes.js";

const text = fc.oneof(oneOf("_ a b xyz a.b a,b / v0=1 %41 %2F %25 é"), trickyText);
const variable = fc.oneof(
  fc.tuple(
    oneOf("_ _ *"),
    fc.oneof(text, fc.array(text, { maxLength: 3 }), fc.constant(undefined)),
  ),
  fc.tuple(oneOf(":1 :3"), text),
);
const expression = fc.tuple(
  oneOf("_ + # . / ; ? ? &"),
  fc.array(variable, { minLength: 1, maxLength: 3 }),
);
const literal = joined(oneOf("/ / a . , ? & = k=1 # é %7e"), 2);

/** Generates a template that uses each variable once, together with values and their expansion. */
const cases = fc.array(fc.tuple(literal, expression, literal), { maxLength: 3 }).map((parts) => {
  const values = {};
  const write = ([modifier, value]) => {
    const name = `v${Object.keys(values).length}`;
    values[name] = value;
    return name + modifier;
  };
  const source = parts.map(([a, [operator, list], b]) => `${a}{${operator}${list.map(write)}}${b}`);
  const template = new URITemplate(source.join(""));
  return { template, values, uri: template.expand(values) };
});

/**
 * Returns a key that is equal for URIs that differ only in parameter order and optional escapes.
 */
function equivalenceKey(uri) {
  const normalized = uri.replace(/%[\da-f]{2}|[^\0-~]/giu, (piece) => {
    if (piece[0] !== "%") return encodeURIComponent(piece);
    const character = String.fromCharCode(Number.parseInt(piece.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : piece.toUpperCase();
  });
  const [, start, query, fragment] = /^([^?#]*\?|[^&#]*&?)([^#]*)(.*)/s.exec(normalized);
  return [start, query.split("&").sort(), fragment];
}

function assertExpandsBack(template, values, uri) {
  // `{?a}{&b}` matches `?b=1`, although RFC 6570 expands it to `&b=1` when `a` is undefined.
  let merged = String(template);
  while (/\{\?[^}]*\}\{&/.test(merged)) merged = merged.replace(/(\{\?[^}]*)\}\{&/, "$1,");
  const keys = [template, new URITemplate(merged)].map((each) =>
    equivalenceKey(each.expand(values)),
  );
  const wanted = JSON.stringify(equivalenceKey(uri));
  assert.ok(
    keys.some((key) => JSON.stringify(key) === wanted),
    JSON.stringify({ values, keys }),
  );
}

const isUTF8 = (uri) => !pctDecode(uri.replaceAll("%25", ""), { lenient: true }).includes("%");

/**
 * Typical API templates, which the delimiter matcher handles, and text that nearly matches them.
 */
const delimited = fc.tuple(
  oneOf("/r/{a}/{b}/i{?s,l*} /{a}{?l*,s} https://h/{a}/x {a}/{b} /r{?s}{&l*}"),
  oneOf("/r/a/b/i /r/%7e,é//i /a https://h/a.b/x a,/%2F /r /%FF"),
  joined(oneOf("s=1 s= s l=x l=a,b l=%2C x=1 _ s=a+b s=a=b"), 3, "&"),
);

const literalOrigin = oneOf(
  "https://api.test http://api.test:81 wss://[::1] https://u@a file://nas",
);
const afterOrigin = joined(oneOf(".json .corp.test :8443 -x {id} {.id} {;id} {+b} /x {?id}"), 3);
const reservedValue = joined(oneOf("/ / / ? # @ : . \\ other.test 1 %2F"), 4);

export const templates = () => ({
  "a {+…} value after a literal host is accepted exactly when it ends that host": fc.property(
    literalOrigin,
    afterOrigin,
    reservedValue,
    reservedValue,
    (origin, rest, a, b) => {
      const template = new URITemplate(`${origin}{+a}${rest}`);
      const values = { a, b, id: "x" };
      // Other checks reject an empty value and a dot segment.
      fc.pre(a !== "" && b !== "" && !/\/\.\.?(?![^/?#])/.test(template.expand(values)));
      const uri = undefinedIfRejected(() => template.expandChecked(values));
      assert.equal(uri !== undefined, /^[/?#]/.test(a));
      if (uri !== undefined) assert.equal(nativeURL(uri).host, nativeURL(origin).host);
    },
  ),

  "a lenient template accepts any literal text without braces, and matches its expansion":
    fc.property(
      trickyText.filter((literal) => !/[{}[\]#]/.test(literal)),
      (literal) => {
        const source = `/a${literal}/{$x}`;
        assert.ok(isValidTemplate(source, { lenient: true }));
        const template = new URITemplate(source, { lenient: true });
        const uri = template.expand({ $x: "y" });
        assert.ok(isValidURI(uri, { requireScheme: false }));
        const decoded = (text) => pctDecode(text, { lenient: true });
        assert.equal(decoded(uri), `/a${decoded(literal)}/y`);
        assert.deepEqual(template.match(uri), { $x: "y" });
      },
    ),

  "the delimiter matcher returns the same values as the automaton": fc.property(
    delimited.chain(([source, path, query]) => {
      const uri = fc.constant(query === "" ? path : `${path}?${query}`);
      return fc.tuple(fc.constant(source), fc.oneof(uri, mutated(uri)));
    }),
    ([source, uri]) => {
      fc.pre(!uri.includes("#"));
      // The extra expression matches nothing here, but forces the use of the automaton.
      const byAutomaton = new URITemplate(`${source}{#f}`).match(uri);
      assert.deepEqual(new URITemplate(source).match(uri), byAutomaton);
    },
  ),

  "partial followed by expand returns the same URI as a single expansion": fc.property(
    cases,
    fc.nat(511),
    ({ template, values, uri }, choice) => {
      const pick = (bit) =>
        Object.fromEntries(
          Object.entries(values).filter((_, index) => ((choice >> index) & 1) === bit),
        );
      const remaining = undefinedIfRejected(() => template.partial(pick(1)));
      if (remaining === undefined) return;
      const unordered = (text) => text.split(/[?&#]/).sort();
      assert.deepEqual(unordered(remaining.expand(pick(0))), unordered(uri));
      if (!String(template).includes("{?")) assert.equal(remaining.expand(pick(0)), uri);
    },
  ),

  "lenient matching accepts every URI that strict matching accepts": fc.property(
    cases.chain(({ template, uri }) =>
      fc.tuple(fc.constant(template), fc.oneof(fc.constant(uri), mutated(fc.constant(uri)))),
    ),
    ([template, uri]) => {
      const leniently = new URITemplate(String(template), { lenient: true }).match(uri);
      const strictly = template.match(uri);
      if (strictly === null) return;
      // The values differ only if the strict match put a query into a `{+…}` value.
      const includesQuery = String(template).includes("{+") && /\?/.test(Object.values(strictly));
      if (includesQuery) assert.notEqual(leniently, null);
      else assert.deepEqual(leniently, strictly);
    },
  ),

  "an expansion of strings and lists matches, and its values expand to it again": fc.property(
    cases,
    ({ template, uri }) => {
      fc.pre(isUTF8(uri));
      const values = template.match(uri);
      assert.notEqual(values, null);
      assertExpandsBack(template, values, uri);
    },
  ),

  "the values of any match expand to an equivalent URI": fc.property(
    cases.chain(({ template, uri }) => fc.tuple(fc.constant(template), mutated(fc.constant(uri)))),
    ([template, uri]) => {
      const values = template.match(uri);
      if (values !== null) assertExpandsBack(template, values, uri);
    },
  ),
});
