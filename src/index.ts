export { Authority } from "./mutable/authority.js";
export { Path } from "./mutable/path.js";
export { Query } from "./mutable/query.js";
export { IRI, URI } from "./mutable/uri.js";
export { type ConvertOptions, toIRI, toURI } from "./operations/convert.js";
export { type EqualsOptions, equals } from "./operations/equals.js";
export { type NormalizeOptions, normalizeIRI, normalizeURI } from "./operations/normalize.js";
export { relativize } from "./operations/relativize.js";
export { type ResolveOptions, resolve } from "./operations/resolve.js";
export { type QueryPairs, URIBuilder } from "./reference/builder.js";
export {
  iriReference,
  parseIRI,
  parseURI,
  tryParseIRI,
  tryParseURI,
  uriReference,
} from "./reference/parse.js";
export { IRIReference, URIReference } from "./reference/reference.js";
export { ParseResult, urlparse } from "./reference/urlparse.js";
export type { Component } from "./syntax/components.js";
export { compose, type URIParts } from "./syntax/compose.js";
export { type ErrorCode, ResolutionError, URIKitError, URISyntaxError } from "./syntax/errors.js";
export type { URIInput } from "./syntax/input.js";
export type { HostKind } from "./syntax/ip.js";
export { MAX_LENGTH } from "./syntax/limits.js";
export {
  type PctDecodeOptions,
  type PctEncodeOptions,
  pctDecode,
  pctEncode,
} from "./syntax/pct.js";
export {
  isValidIRI,
  isValidURI,
  type ParseOptions,
  type ValidityOptions,
} from "./syntax/validity.js";
export {
  InvalidComponentsError,
  MissingComponentError,
  PasswordForbidden,
  UnpermittedComponentError,
  ValidationError,
} from "./validator/errors.js";
export { Validator } from "./validator/validator.js";
