import assert from "node:assert/strict";
import fc from "fast-check";
import * as urikit from "urikit";
import { uriResolver } from "urikit/ajv";
import * as domain from "urikit/domain";
import * as grammar from "urikit/grammar";
import * as idna from "urikit/idna";
import * as murl from "urikit/murl";
import { isValidTemplate, URITemplate } from "urikit/template";
import { joined, oneOf, sequence } from "../support/arbitraries.js";
import { undefinedIfRejected } from "../support/outcomes.js";

const OPTIONS = { schemeBased: true, idna, zoneId: true };
const policy = new urikit.Validator()
  .allowHosts("h")
  .allowPorts(80)
  .allowSchemes("x")
  .forbidUseOfPassword();

const { parseURI, parseIRI, normalizeURI, normalizeIRI, toURI, toIRI, pctEncode, pctDecode } =
  urikit;
const METHODS = "normalize toURI toIRI segments queryPairs redacted isValid".split(" ");

const MAY_THROW = [
  ...[parseURI, parseIRI, normalizeURI, normalizeIRI, toURI, toIRI, pctEncode, pctDecode].map(
    (operation) => (text) => operation(text, OPTIONS),
  ),
  ...[urikit.urlparse, idna.toASCII, idna.toUnicode, domain.registrableDomain, grammar.parse]
    .concat(murl.divideURL, murl.encode, murl.decodeQuery, grammar.getCompiledPattern)
    .map((operation) => (text) => operation(text)),
  ...METHODS.map((method) => (text) => urikit.iriReference(text)[method](OPTIONS)),
  (a, b) => urikit.resolve(a, b),
  (a, b) => urikit.relativize(a, b),
  (a, b) => uriResolver.resolve(a, b),
  (a, b) => urikit.compose({ authority: a, path: b }),
  (a, b) => new urikit.URI(a).resolve(b),
  (a, b) => new urikit.Validator().allowHosts(a).validate(b),
  (a) => urikit.uriReference(Buffer.from(a, "latin1")),
  (a) => murl.assembleURL(murl.divideURL(a)),
  (a) => new murl.Murl(a).domain,
  (a, b) => new URITemplate(a).match(b),
  (a, b) => new URITemplate("{+a}{/b:2}{?c*}").expand({ a, b, c: { [a]: b } }),
];

const NEVER_THROW = [
  urikit.tryParseURI,
  urikit.isValidIRI,
  isValidTemplate,
  (text) => urikit.equals(text, text, OPTIONS),
  (text) => policy.check(text),
];

const templateLike = joined(oneOf("{ { } } a b , * :1 :0 ? + . % %41 /"), 8);
const secrets = sequence(
  fc.constant("hun"),
  joined(oneOf("/ ? # @ [ ^ % \\ ä :"), 2),
  fc.constant("ter"),
);

export const errors = (texts) => {
  const withSurrogate = fc
    .tuple(texts, fc.nat(30))
    .map(([t, at]) => `${t.slice(0, at)}\ud800${t.slice(at)}`);
  const inputs = fc.oneof({ arbitrary: texts, weight: 4 }, withSurrogate, templateLike);
  return {
    "the library throws only URIKitError for any text, and its predicates never throw": fc.property(
      inputs,
      inputs,
      (a, b) => {
        for (const operation of MAY_THROW) undefinedIfRejected(() => operation(a, b));
        for (const operation of NEVER_THROW) operation(a);
      },
    ),

    "no error message contains a password, even a malformed one": fc.property(secrets, (secret) => {
      const text = `https://user:${secret}@example.com/a b`;
      const messages = policy.check(text).map((error) => error.message);
      for (const operation of MAY_THROW) {
        try {
          operation(text, text);
        } catch (error) {
          messages.push(error.message);
        }
      }
      assert.doesNotMatch(messages.join("\n"), /\bhun|\bter\b/);
    }),
  };
};
