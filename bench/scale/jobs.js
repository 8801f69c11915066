// A job for each public operation. Each job runs separately, so that an error in one cannot hide a
// problem in another.
import * as urikit from "urikit";
import { formats, uriResolver } from "urikit/ajv";
import { publicSuffix, registrableDomain } from "urikit/domain";
import * as grammar from "urikit/grammar";
import * as idna from "urikit/idna";
import * as murl from "urikit/murl";
import { flattenPairs, nestPairs } from "urikit/query";
import * as schemes from "urikit/schemes";
import { isValidTemplate, URITemplate } from "urikit/template";
import { cleanURL, findURLs, redactText, withDefaultScheme } from "urikit/web";
import { AS_WRITTEN, hasAsWritten, hasMatchChecked } from "../features.js";
import { MAIL, TEMPLATES, TEXTS } from "./shapes.js";

const { IRI, iriReference, Query, URI, URIBuilder, Validator } = urikit;

const BASE = "http://h/a/b";
const LENIENT = { lenient: true };
const POSIX = { windows: false };
const WINDOWS = { windows: true };
const RELATIVE_BASE = { relativeBase: true };
const STRIP_ALL = { sortParams: true, stripWWW: true, stripIndex: true, stripTrailingSlash: true };

/** A longer list would fill much of the heap before the job started. */
const MAX_PIECES = 2 ** 21;

/** Returns a host of 1/10,000 of the text's length. For 10 MB, that is about the limit for IDNA. */
const shortHostOf = (text) => text.slice(-Math.ceil(text.length / 1e4)).replace(/\W+$/, "");
const hostOf = (text) => text.slice("http://".length, -1);
const bodyOf = (text) => text.replace(/^http:\/\/h?\/?\??|^data:,|^mailto:\??/, "");
const piecesOf = (text) => bodyOf(text).split(/[&/,]/, MAX_PIECES);
const segmentsOf = (text) => piecesOf(text).filter((piece) => !/^\.\.?$/.test(piece));

/** Iterates over the items without keeping any, and returns their number. */
function count(items) {
  let total = 0;
  for (const _ of items) total++;
  return total;
}

/** Returns a job that parses the text with `Class`, applies an edit, and prints the result. */
const editing = (Class, edit) => (text) => {
  const value = new Class(text);
  edit(value);
  return String(value);
};

/** Returns a job that passes the long text to an edit of a short URL. */
const setting = (Class, edit) => (text) => editing(Class, (value) => edit(value, text))(BASE);

const READING = {
  isValidURI: urikit.isValidURI,
  isValidIRI: urikit.isValidIRI,
  parseURI: urikit.parseURI,
  parseIRI: urikit.parseIRI,
  tryParseURI: urikit.tryParseURI,
  tryParseIRI: urikit.tryParseIRI,
  uriReference: urikit.uriReference,
  "uriReference, of bytes": (text) => urikit.uriReference(Buffer.from(text)),
  iriReference,
  urlparse: urikit.urlparse,
  "new URI": (text) => String(new URI(text)),
  "new IRI": (text) => String(new IRI(text)),
  "grammar.match": grammar.match,
  "grammar.parse": grammar.parse,
};

const KEEPING_AS_WRITTEN = {
  "new URI, asWritten": (text) => String(new URI(text, AS_WRITTEN)),
  "new IRI, asWritten": (text) => String(new IRI(text, AS_WRITTEN)),
  "resolve, asWritten": (text) => urikit.resolve(BASE, text, AS_WRITTEN),
};

const OPERATIONS = {
  normalizeURI: urikit.normalizeURI,
  "normalizeURI, schemeBased": (text) => urikit.normalizeURI(text, { schemeBased: true }),
  normalizeIRI: urikit.normalizeIRI,
  equals: (text) => urikit.equals(text, `${text}x`),
  resolve: (text) => urikit.resolve(BASE, text),
  "resolve, on a long base": (text) => urikit.resolve(text, "../a"),
  "resolve, on a relative base": (text) =>
    urikit.resolve(`./${bodyOf(text)}`, "../a", RELATIVE_BASE),
  relativize: (text) => urikit.relativize(text, `${text}x`),
  "relativize, on a relative base": (text) =>
    urikit.relativize(`./${bodyOf(text)}`, "a", RELATIVE_BASE),
  "relativize, pathRelative": (text) => urikit.relativize(text, BASE, { pathRelative: true }),
  toURI: urikit.toURI,
  toIRI: urikit.toIRI,
  pctEncode: urikit.pctEncode,
  pctDecode: (text) => urikit.pctDecode(text, LENIENT),
  compose: (text) => urikit.compose({ host: "h", path: text }),
  "join, a long base": (text) => urikit.join(text, "a", "b?c=d"),
  "join, a long part": (text) => urikit.join(BASE, bodyOf(text), "b"),
};

const REFERENCES = {
  segments: (text) => iriReference(text).segments(),
  queryPairs: (text) => iriReference(text).queryPairs(),
  credentials: (text) => iriReference(text).credentials(),
  redacted: (text) => iriReference(text).redacted(),
  "redacted, params": (text) => iriReference(text).redacted({ params: ["token", "*a*b*"] }),
  copyWith: (text) => String(iriReference(BASE).copyWith({ path: text })),
  resolveWith: (text) => String(iriReference(text).resolveWith(BASE)),
};

const EDITING = {
  "URI.resolve": (text) => String(new URI(BASE).resolve(text)),
  "URI.clone": (text) => String(new URI(text).clone()),
  "URI.toBytes": (text) => new URI(text).toBytes(),
  "URI.host =": setting(URI, (uri, text) => {
    uri.host = hostOf(text);
  }),
  "URI.path =": setting(URI, (uri, text) => {
    uri.path = text;
  }),
  "URI.query =": setting(URI, (uri, text) => {
    uri.query = text;
  }),
  "URI.setCredentials": setting(URI, (uri, text) => uri.setCredentials("a", text)),
  "Path, iterating": (text) => count(new URI(text).path),
  "Path.at": (text) => new URI(text).path.at(-1),
  "Path.startsWith": (text) => new URI(text).path.startsWith("/a/a"),
  "Path.push": editing(URI, ({ path }) => path.push("c")),
  "Path.pop": editing(URI, ({ path }) => path.pop()),
  "Path.insert": editing(URI, ({ path }) => path.insert(1, "c")),
  "Query, from pairs": (text) => String(new Query({ a: piecesOf(text) })),
  "Query, iterating": (text) => count(new Query(bodyOf(text))),
  "Query.size": (text) => new URI(text).searchParams.size,
  "Query.get": (text) => new URI(text).searchParams.get("z"),
  "Query.getAll": (text) => new URI(text).searchParams.getAll("a"),
  "Query.has": (text) => new URI(text).searchParams.has("z"),
  "Query.append": editing(URI, ({ searchParams }) => searchParams.append("a", "b")),
  "Query.set": editing(URI, ({ searchParams }) => searchParams.set("a", "b")),
  "Query.delete": editing(URI, ({ searchParams }) => searchParams.delete("a")),
  "Query.sort": editing(URI, ({ searchParams }) => searchParams.sort()),
  "Query.delimiter =": editing(URI, ({ searchParams }) => {
    searchParams.delimiter = ";";
  }),
  "URIBuilder.fromURI": (text) => URIBuilder.fromURI(text).extendQueryWith({ a: 1 }).geturl(),
  "URIBuilder.addQuery": (text) => new URIBuilder().addQuery(text).geturl(),
  "URIBuilder.addQueryFrom": (text) =>
    new URIBuilder().addQueryFrom({ a: piecesOf(text) }).geturl(),
  "URIBuilder.extendPath": (text) => new URIBuilder().extendPath(text).geturl(),
  "URIBuilder.extendPathWith": (text) => new URIBuilder().extendPathWith(text).geturl(),
};

const policy = new Validator().allowHosts("*.com").allowPorts(80).forbidUseOfPassword();
const origins = new Validator().allowOrigins("http://*.com");
const web = new Validator().requireWebURL();

const WEB = {
  "Validator.check": (text) => policy.check(text),
  requireWebURL: (text) => web.check(text),
  withDefaultScheme: (text) => withDefaultScheme(text.replace(/^http:\/\//, "")),
  cleanURL: (text) => cleanURL(text, STRIP_ALL),
  findURLs,
  redactText,
  allowOrigins: (text) => origins.check(text),
  nestPairs: (text) => nestPairs(new Query(bodyOf(text))),
  flattenPairs: (text) => flattenPairs({ a: { b: piecesOf(text) } }),
  registrableDomain: (text) => registrableDomain(hostOf(text)),
  publicSuffix: (text) => publicSuffix(hostOf(text)),
  toASCII: (text) => idna.toASCII(hostOf(text)),
  toUnicode: (text) => idna.toUnicode(hostOf(text)),
  "toASCII, of 1/10,000": (text) => idna.toASCII(shortHostOf(text)),
  "toUnicode, of 1/10,000": (text) => idna.toUnicode(shortHostOf(text)),
  "uriResolver.resolve": (text) => uriResolver.resolve(BASE, text),
  "uriResolver.parse": (text) => uriResolver.parse(`#${text}`),
  "uriResolver.serialize": (text) => uriResolver.serialize({ path: text }),
  "formats.iri-reference": formats["iri-reference"],
};

const SCHEMES = {
  pathToFileURI: (text) => schemes.pathToFileURI(`/${bodyOf(text)}`, POSIX),
  "pathToFileURI, Windows": (text) => schemes.pathToFileURI(`C:\\${bodyOf(text)}`, WINDOWS),
  fileURIToPath: (text) => schemes.fileURIToPath(`file:///${bodyOf(text)}`, POSIX),
  "fileURIToPath, Windows": (text) => schemes.fileURIToPath(`file:///C:/${bodyOf(text)}`, WINDOWS),
  normalizeFileURI: (text) => schemes.normalizeFileURI(`file:///${bodyOf(text)}`),
  parseDataURI: (text) => schemes.parseDataURI(`data:,${bodyOf(text)}`).bytes,
  "parseDataURI, base64": (text) => schemes.parseDataURI(`data:;base64,${bodyOf(text)}`).bytes,
  "parseDataURI, a long media type": (text) => schemes.parseDataURI(`data:${text},`),
  "composeDataURI, of text": (text) => schemes.composeDataURI(text),
  "composeDataURI, of bytes": (text) => schemes.composeDataURI(Buffer.from(text)),
  parseURN: (text) => schemes.parseURN(`urn:ab:c${bodyOf(text)}`),
  normalizeURN: (text) => schemes.normalizeURN(`urn:ab:c${bodyOf(text)}`),
  "composeMailto, a body": (text) => schemes.composeMailto({ body: text }),
};

const MURL = {
  "new Murl": (text) => String(new murl.Murl(text)),
  "Murl.domain": (text) => new murl.Murl(text).domain,
  "Murl.getQuery": (text) => new murl.Murl(text).getQuery("z"),
  "Murl.addQuery": editing(murl.Murl, (url) => url.addQuery("a", "b")),
  "Murl.changeQuery": editing(murl.Murl, (url) => url.changeQuery("a", "b")),
  "Murl.removeQuery": editing(murl.Murl, (url) => url.removeQuery("a")),
  "Murl.queryDelim =": editing(murl.Murl, (url) => {
    url.queryDelim = ";";
  }),
  divideURL: murl.divideURL,
  assembleURL: (text) => murl.assembleURL({ ...murl.divideURL(BASE), path: `/${bodyOf(text)}` }),
  "murl.encode": murl.encode,
  "murl.decode": murl.decode,
  "murl.encodeQuery": murl.encodeQuery,
  "murl.decodeQuery": murl.decodeQuery,
};

const ambiguous = new URITemplate("{+a}/{+b}/{+c}/end");
const withQuery = new URITemplate("{+base}{?a*,b*}");
const route = new URITemplate("http://{host}/{id}{?a*,b*}", LENIENT);
const withList = new URITemplate("{/list*}");

/** Jobs that use a short template with a long value or URL. */
const TEMPLATE_USES = {
  "expand, a long value": (text) => withQuery.expand({ base: text }),
  "expand, a long list": (text) => withList.expand({ list: piecesOf(text) }),
  "expandChecked, a long value": (text) => withQuery.expandChecked({ base: text }),
  "expandChecked, a long list": (text) => withList.expandChecked({ list: segmentsOf(text) }),
  "partial, a long value": (text) => String(withQuery.partial({ base: text })),
  "match, ambiguous": (text) => ambiguous.match(text),
  "match, a query": (text) => withQuery.match(text),
  "match, lenient": (text) => route.match(text),
  ...(hasMatchChecked && { "matchChecked, a query": (text) => withQuery.matchChecked(text) }),
};

/** Returns the jobs in which the long text is the template itself. */
function templateJobs(kind, options) {
  const read = (text) => new URITemplate(text, options);
  const jobs = {
    "new URITemplate": (text) => read(text).variables,
    expand: (text) => read(text).expand({ a: "x" }),
    expandChecked: (text) => read(text).expandChecked({ a: "x" }),
    partial: (text) => String(read(text).partial({ a: "x" })),
    "match of a short URL": (text) => read(text).match("/x?a=x"),
    "match of its expansion"(text) {
      const template = read(text);
      return template.match(template.expand({ a: "x" }));
    },
    ...(hasMatchChecked && { matchChecked: (text) => read(text).matchChecked("/x?a=x") }),
    isValidTemplate: (text) => isValidTemplate(text, options),
  };
  return Object.fromEntries(Object.entries(jobs).map(([name, job]) => [`${kind}: ${name}`, job]));
}

const on = (shapes, jobs) =>
  Object.entries(jobs).map(([name, run]) => ({ name, run, shapes: Object.keys(shapes) }));

/**
 * Each job has a `name`, a function `run` that receives the text, and the names of its `shapes`.
 */
export const JOBS = [
  ...on(TEXTS, {
    ...READING,
    ...(hasAsWritten && KEEPING_AS_WRITTEN),
    ...OPERATIONS,
    ...REFERENCES,
    ...EDITING,
    ...WEB,
    ...SCHEMES,
    ...MURL,
    ...TEMPLATE_USES,
  }),
  ...on(
    { ...MAIL, ...TEXTS },
    {
      parseMailto: (text) =>
        schemes.parseMailto(`mailto:${text.replace(/^mailto:|^http:\/\/h?\/?/, "")}`),
    },
  ),
  ...on(
    { addresses: MAIL.addresses },
    { "composeMailto, addresses": (text) => schemes.composeMailto({ to: piecesOf(text) }) },
  ),
  ...on(TEMPLATES, {
    ...templateJobs("a long template"),
    ...templateJobs("a long lenient template", LENIENT),
    getCompiledPattern: grammar.getCompiledPattern,
  }),
];
