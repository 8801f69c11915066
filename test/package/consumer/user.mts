// This file is compiled against the installed tarball with `declaration` enabled, and is never run.
import * as urikit from "urikit";
import * as ajv from "urikit/ajv";
import * as grammar from "urikit/grammar";
import * as murl from "urikit/murl";
import * as query from "urikit/query";
import * as schemes from "urikit/schemes";
import { URITemplate } from "urikit/template";
import * as web from "urikit/web";
import { reference, uri } from "./common.cjs";

// A value from a CommonJS module has the same type in an ES module.
export const target = urikit.resolve(uri, reference);
export const same: urikit.URI = uri;

const bytes = new Uint8Array();
export const blob = new Blob([
  uri.toBytes(),
  urikit.pctEncode(bytes),
  urikit.pctDecode(bytes),
  urikit.URI.pctEncode(bytes),
  urikit.IRI.pctEncode(bytes),
  schemes.parseDataURI("").bytes,
]);

type Results<Value> = {
  [Key in keyof Value & string]: Value[Key] extends (...values: never) => infer Result
    ? Result
    : Value[Key];
}[keyof Value & string];

/**
 * Returns a union of the types of a value's properties and of its methods' results. The compiler
 * must then name each of those types in the declaration file.
 */
declare function resultsOf<Value>(
  value: Value,
): [Results<Value>] extends [infer All] ? All[] : never;

const validator = new urikit.Validator();
const template = new URITemplate("/{a}{?b*}");

export const ofRoot = resultsOf(urikit);
export const ofReference = resultsOf(reference);
export const ofURI = resultsOf(uri);
export const ofPath = resultsOf(uri.path);
export const ofQuery = resultsOf(uri.searchParams);
export const ofBuilder = resultsOf(new urikit.URIBuilder());
export const ofParseResult = resultsOf(urikit.urlparse(""));
export const ofValidator = resultsOf(validator);
export const standard = validator["~standard"];
export const standardResult = standard.validate("");
export const missing = new urikit.MissingComponentError([]).components;
export const idna = (options: urikit.NormalizeOptions) => options.idna;
export const auth = new murl.Murl().auth;
export const ofMurl = resultsOf(murl);
export const ofAjv = ajv.uriResolver.parse("");
export const formats = ajv.formats;
export const patterns = grammar.formatPatterns();
export const parts = grammar.parse("");
export const ofNested = resultsOf(query);
export const ofSchemes = resultsOf(schemes);
export const ofWeb = resultsOf(web);
export const matched = template.match("");
export const left = template.partial({ a: 1 });
