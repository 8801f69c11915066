import { isValidIRI, isValidURI } from "../core/syntax/validity.js";
import { isValidTemplate } from "../template/template.js";

type FormatName = "uri" | "uri-reference" | "iri" | "iri-reference" | "uri-template";

const ANY_REFERENCE = { requireScheme: false };

/**
 * JSON Schema's five URI formats, for Ajv's `formats` option. Each function reports whether the
 * text is valid in its format, and never throws.
 *
 * @example
 * new Ajv({ formats });
 */
export const formats: Readonly<Record<FormatName, (text: string) => boolean>> = {
  uri: (text) => isValidURI(text),
  "uri-reference": (text) => isValidURI(text, ANY_REFERENCE),
  iri: (text) => isValidIRI(text),
  "iri-reference": (text) => isValidIRI(text, ANY_REFERENCE),
  "uri-template": (text) => isValidTemplate(text),
};
