// Parsing

export type { Credentials } from "./core/operations/credentials.js";
export type { RedactOptions } from "./core/operations/redact.js";
export {
  iriReference,
  parseIRI,
  parseURI,
  tryParseIRI,
  tryParseURI,
  uriReference,
} from "./core/reference/parse.js";
export { IRIReference, URIReference } from "./core/reference/reference.js";
export { ParseResult, urlparse } from "./core/reference/urlparse.js";
export type { Component } from "./core/syntax/components.js";
export type { URIInput } from "./core/syntax/input.js";
export type { HostKind, ParseOptions } from "./core/syntax/ip.js";
export { isValidIRI, isValidURI, type ValidityOptions } from "./core/syntax/validity.js";

// Converting, comparing and resolving

export { type ConvertOptions, toIRI, toURI } from "./core/operations/convert.js";
export { type EqualsOptions, equals } from "./core/operations/equals.js";
export type { IDNA } from "./core/operations/host.js";
export { type NormalizeOptions, normalizeIRI, normalizeURI } from "./core/operations/normalize.js";
export { type RelativizeOptions, relativize } from "./core/operations/relativize.js";
export { type ResolveOptions, resolve } from "./core/operations/resolve.js";

// Editing

export { Authority } from "./core/mutable/authority.js";
export type { ReadOptions } from "./core/mutable/editable.js";
export { Path } from "./core/mutable/path.js";
export { Query } from "./core/mutable/query.js";
export { IRI, type SafeOption, URI } from "./core/mutable/uri.js";
export type { QueryPairs } from "./core/operations/pairs.js";

// Building

export { join } from "./core/operations/join.js";
export { URIBuilder } from "./core/reference/builder.js";
export { compose, type URIParts } from "./core/syntax/compose.js";

// Percent-encoding

export { type PctDecodeOptions, pctDecode } from "./core/operations/pct-decode.js";
export { type PctEncodeOptions, pctEncode } from "./core/operations/pct-encode.js";

// Validating

export {
  InvalidComponentsError,
  MissingComponentError,
  PasswordForbidden,
  type RuleComponent,
  UnpermittedComponentError,
  ValidationError,
} from "./core/validator/errors.js";
export type { StandardProps, StandardResult } from "./core/validator/standard-schema.js";
export { Validator } from "./core/validator/validator.js";

// Errors and limits

export {
  type ErrorCode,
  ResolutionError,
  URIKitError,
  URISyntaxError,
} from "./core/syntax/errors.js";
export { MAX_LENGTH } from "./core/syntax/limits.js";
