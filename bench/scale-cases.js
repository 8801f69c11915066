// Texts that grow, and every public operation on them.
import * as urikit from "urikit";
import { uriResolver } from "urikit/ajv";
import { registrableDomain } from "urikit/domain";
import * as grammar from "urikit/grammar";
import * as idna from "urikit/idna";
import { assembleURL, divideURL, Murl } from "urikit/murl";
import { flattenPairs, nestPairs } from "urikit/query";
import * as schemes from "urikit/schemes";
import { isValidTemplate, URITemplate } from "urikit/template";
import { cleanURL, findURLs, withDefaultScheme } from "urikit/web";

/** Each is a start, a unit that is repeated, and an end. */
export const SHAPES = {
  "dot segments": ["http://h/", "ab/./../../", "c"],
  "relative dot segments": ["", "../a/", "c"],
  escapes: ["http://h/", "%41%c3%a4%FF", ""],
  pairs: ["http://h/?", "b=1&a=%41+&", "z"],
  "colons in the authority": ["http://", ":", "/"],
  "colons in brackets": ["http://[", ":", "]"],
  "at signs": ["http://", "a@", "/"],
  labels: ["http://", "Ab.", "com/"],
  "non-ASCII": ["http://h/", "abcdefgh日", ""],
  spaces: [" ", " ", "a b "],
  "a fault at the end": ["http://h/", "a/%41", "^"],
  letters: ["", "a", "://h"],
  "www.": ["", "www.", "com/index.html"],
  "www. after a scheme": ["http://", "www.", "com/"],
  "open brackets": ["http://h/", "(", ""],
  "nested keys": ["http://h/?", "a[b][]=1&", "c[999999999]=x"],
  "inner URLs": ["", "x://a:", ""],
  slashes: ["http://h", "/", "a"],
};

export function textOf([start, unit, end], length) {
  // Through a buffer, so that the engine holds it flat as it would text from a file.
  const text = start + unit.repeat((length - start.length - end.length) / unit.length) + end;
  return Buffer.from(text).toString();
}

const policy = new urikit.Validator().allowHosts("*.com").allowPorts(80).forbidUseOfPassword();
const ambiguous = new URITemplate("{+a}/{+b}/{+c}/end");
const withQuery = new URITemplate("{+base}{?a*,b*}");

const lenient = new URITemplate("http://{host}/{id}{?a*,b*}", { lenient: true });
const web = new urikit.Validator().requireWebURL();
const STRIP_ALL = { sortParams: true, stripWWW: true, stripIndex: true, stripTrailingSlash: true };
const afterScheme = (text) => text.replace(/^http:\/\/h?\/?/, "");

/** The grammar and IDNA have lower limits, so they get a twentieth and a ten-thousandth. */
const share = (text, parts) => text.slice(-Math.ceil(text.length / parts));

export const OPERATIONS = {
  isValidURI: urikit.isValidURI,
  parseURI: urikit.parseURI,
  parseIRI: urikit.parseIRI,
  "uriReference, of bytes": (text) => urikit.uriReference(Buffer.from(text)),
  normalizeURI: urikit.normalizeURI,
  equals: (text) => urikit.equals(text, text),
  resolve: (text) => urikit.resolve("http://h/a/b", text),
  relativize: (text) => urikit.relativize(text, `${text}x`),
  "toURI, toIRI": (text) => urikit.toIRI(urikit.toURI(text)),
  "pctEncode, pctDecode": (text) => urikit.pctDecode(urikit.pctEncode(text)),
  "segments, queryPairs, redacted"(text) {
    const reference = urikit.iriReference(text);
    return [
      reference.segments(),
      reference.queryPairs(),
      reference.redacted({ params: ["*a*b*"] }),
    ];
  },
  compose: (text) => urikit.compose({ host: "h", path: text }),
  URIBuilder: (text) => new urikit.URIBuilder().addQuery(text).extendPath(text).geturl(),
  "URI edits"(text) {
    const uri = new urikit.URI(text);
    uri.searchParams.sort();
    uri.searchParams.set("a", "b");
    uri.path.insert(1, "c");
    return String(uri);
  },
  Validator: (text) => policy.check(text),
  Murl: (text) => [assembleURL(divideURL(text)), new Murl(text).domain],
  "template match": (text) => [ambiguous.match(text), withQuery.match(text)],
  "template expand": (text) => [isValidTemplate(text), withQuery.expand({ base: text })],
  "lenient match": (text) => lenient.match(text),
  "expandChecked, partial": (text) => withQuery.partial({ base: text }).expandChecked({ a: 1 }),
  join: (text) => urikit.join("http://h/", text, "b"),
  "resolve and relativize on a relative base"(text) {
    const [base, options] = [`./${afterScheme(text)}`, { relativeBase: true }];
    return [urikit.resolve(base, "../a", options), urikit.relativize(base, "/a", options)];
  },
  requireWebURL: (text) => web.check(text),
  withDefaultScheme: (text) => withDefaultScheme(text.replace("http://", "")),
  cleanURL: (text) => cleanURL(text, STRIP_ALL),
  findURLs,
  "file: URIs"(text) {
    const uri = schemes.pathToFileURI(`/${afterScheme(text)}`, { windows: false });
    return schemes.fileURIToPath(schemes.normalizeFileURI(uri), { windows: false });
  },
  "data: URIs": (text) => [
    schemes.parseDataURI(schemes.composeDataURI(text)),
    schemes.parseDataURI(`data:${text},`),
  ],
  "mailto: URIs": (text) =>
    schemes.composeMailto(schemes.parseMailto(`mailto:${afterScheme(text)}`)),
  URNs: (text) => schemes.normalizeURN(`urn:ab:c${afterScheme(text)}`),
  "nestPairs, flattenPairs": (text) => flattenPairs(nestPairs(new urikit.Query(afterScheme(text)))),
  uriResolver: (text) => uriResolver.resolve(text, `#${text}`),
  registrableDomain: (text) => registrableDomain(text.slice(7, -1)),
  "grammar match (1/20)": (text) => grammar.match(text.slice(0, 8) + share(text, 20)),
  "IDNA (1/10,000)": (text) => idna.toUnicode(idna.toASCII(share(text, 1e4).replace(/\W+$/, ""))),
};
