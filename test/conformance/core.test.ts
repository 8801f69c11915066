import * as urikit from "urikit";
import { publicSuffix, registrableDomain } from "urikit/domain";
import { patterns } from "urikit/grammar";
import * as idna from "urikit/idna";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { componentsOf } from "../support/outcomes.js";
import { resolveLiterally } from "../support/rfc-3986.js";
import { linesOf, readShared, readSharedJSON } from "../support/shared.js";

const {
  compose,
  isValidIRI,
  isValidURI,
  parseIRI,
  parseURI,
  relativize,
  resolve,
  URI,
  URIBuilder,
} = urikit;

test.each(readSharedJSON("suites/rfc3986/section-5.4.json"))(
  "$ref resolves as in RFC 3986 §5.4",
  ({ base, ref, expected }) => {
    expect(resolve(base, ref)).toBe(expected);
  },
);

test("the grammar has every rule of both RFCs, and hexdig", () => {
  const rulesIn = (rfc, from, to) => {
    const text = readShared(`rfc/${rfc}.txt`);
    const section = text.slice(text.lastIndexOf(from), text.lastIndexOf(to));
    return section.match(/(?<=^ {3})[\w-]+(?= +=)/gm).map((name) => name.replaceAll("-", "_"));
  };
  const uri = rulesIn("rfc3986", "Collected ABNF for URI", "Appendix B.  Parsing");
  const iri = rulesIn("rfc3987", "2.2.  ABNF for IRI", "3.  Relationship between");
  expect(new Set(Object.keys(patterns))).toEqual(new Set([...uri, ...iri, "hexdig"]));
});

function editQuery(text, method, ...values) {
  const uri = new URI(text);
  return uri.searchParams[method](...values) ?? String(uri);
}

function build(start, changes) {
  if (changes) return String(parseURI(start).copyWith(changes));
  const { scheme, username, password, host, path } = start;
  return new URIBuilder()
    .addScheme(scheme)
    .addCredentials(username, password)
    .addHost(host)
    .addPath(path)
    .geturl();
}

const OPERATIONS = {
  equals: urikit.equals,
  normalize: urikit.normalizeURI,
  pctEncode: urikit.pctEncode,
  domain: registrableDomain,
  query: editQuery,
  resolve,
  relativize,
  build,
  toUri: (text, options) => urikit.toURI(text, options?.idna ? { idna } : {}),
  roundtrip: (text) => String(parseURI(text)),
  parse: (text) => ({ ...componentsOf(parseURI(text)), authority: undefined }),
  path: (text, _join, segment) => URIBuilder.fromURI(text).extendPathWith(segment).geturl(),
  valid: (text) => isValidURI(text),
  template: (text, values) => new URITemplate(text).expand(values),
};

test.each(readSharedJSON("cases/reported-faults.json"))(
  "$op returns the correct result for $args (reported bug: $kind)",
  ({ op, args, right }) => {
    expect(OPERATIONS[op](...args)).toEqual(right);
  },
);

const suffixCases = linesOf(readShared("suites/public-suffix/tests.txt"))
  .filter((line) => !line.startsWith("//"))
  .map((line) => line.split(" ").map((word) => (word === "null" ? null : word)));

test.each(suffixCases)(
  "%s has the registrable domain %s, as in the Public Suffix List's tests",
  (host, domain) => {
    expect(registrableDomain(host)).toBe(domain);
    if (domain !== null) expect(publicSuffix(host)).toBe(domain.slice(domain.indexOf(".") + 1));
  },
);

test.each([
  ["web-urls.txt", 10773, isValidURI, parseURI, URI],
  ["iris.txt", 9810, isValidIRI, parseIRI, urikit.IRI],
])(
  "each valid line of %s is printed unchanged, even after an edit is undone",
  (name, count, isValid, parse, Class) => {
    const lines = linesOf(readShared(`corpus/${name}`)).filter((line) => isValid(line));
    const editAndUndo = (line) => {
      const uri = new Class(line);
      uri.searchParams.append("an added key", "1");
      uri.searchParams.delete("an added key");
      return String(uri);
    };
    expect(lines).toHaveLength(count);
    expect(lines.map((line) => String(parse(line)))).toEqual(lines);
    expect(lines.map((line) => compose(parse(line)))).toEqual(lines);
    expect(lines.map(editAndUndo)).toEqual(lines);
  },
);

test("real links resolve as the RFC specifies, and relativize returns a link to the same target", () => {
  for (const line of linesOf(readShared("corpus/base-and-href.tsv"))) {
    const [base, href] = line.split("\t");
    const link = urikit.iriReference(href);
    const target = resolve(base, link);
    expect(target).toBe(resolveLiterally(base, String(link)));
    expect(resolve(base, relativize(base, target))).toBe(target);
  }
});
