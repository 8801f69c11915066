/** The `data:` scheme (RFC 2397). Parsing follows the Fetch standard's "data: URL processor". */

import { decodeBytes } from "../core/operations/pct-decode.js";
import { checkLength } from "../core/syntax/arguments.js";
import { before } from "../core/syntax/boundaries.js";
import { UNRESERVED } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import {
  type Bytes,
  checkOptions,
  checkTextOrBytes,
  sourceOf,
  textOf,
  type URIInput,
} from "../core/syntax/input.js";
import { checkWellFormed, decode, encode, encodeBytes } from "../core/syntax/percent-coding.js";
import { tryURL } from "../core/syntax/platform.js";
import { replaceEach } from "../core/syntax/text-writer.js";
import { decodeBase64, encodeBase64 } from "./base64.js";
import { decodeText } from "./charset.js";
import { endOfHeader, parseMediaType, writeMediaType } from "./media-type.js";
import { afterScheme } from "./scheme.js";

/** The contents of a `data:` URI. */
export interface DataURI {
  /** The media type with its parameters, such as `text/plain;charset=utf-8`. */
  readonly mediaType: string;
  /** The media type without its parameters, such as `text/plain`. */
  readonly essence: string;
  /** Whether the URI encodes its data in base64. */
  readonly isBase64: boolean;
  /** The decoded data. */
  readonly bytes: Bytes;
  /**
   * Returns the data as text. The encoding comes from a byte-order mark if there is one, and
   * otherwise from the `charset` parameter. The default is UTF-8.
   *
   * @throws URIKitError if the charset is unknown, or if the bytes are not valid in it.
   */
  text(): string;
}

/** Options of {@link composeDataURI}. */
export interface DataURIOptions {
  /**
   * Whether to encode the data in base64 instead of percent-encoding it. The default is `true` for
   * bytes and for a media type that lists several codecs, and `false` for other text.
   */
  readonly base64?: boolean | undefined;
}

const BASE64_SUFFIX = /; *base64$/i;
const TAB_OR_LINE_BREAK = /[\t\n\r]+/g;
/** A header that `URL` may add escapes to, or that may start with an authority which it checks. */
const NEEDS_URL = /^\/|[^ ->@-~]/;

function invalidData(problem: string): URIKitError {
  return new URIKitError("invalid-data", problem);
}

/** Returns the header and the body in the form that they have after a browser has parsed the URL. */
function splitData(input: URIInput): [header: string, body: string] {
  // Use a reference's original text. Forgiving parsing turns "; base64" into ";%20base64", which
  // does not mark the data as base64.
  const source = sourceOf(input, textOf(input));
  let text = replaceEach(before(afterScheme(source, "data"), "#"), TAB_OR_LINE_BREAK, "");
  let comma = endOfHeader(text);
  if (NEEDS_URL.test(text.slice(0, comma))) {
    const end = text.startsWith("/") ? text.length : comma + 1;
    const url = tryURL(`data:${text.slice(0, end)}`);
    if (url === null) throw invalidData("the URI has an invalid authority");
    text = url.href.slice("data:".length) + text.slice(end);
    comma = endOfHeader(text);
  }
  if (comma === text.length)
    throw invalidData("there is no comma between the media type and the data");
  return [text.slice(0, comma).trim(), text.slice(comma + 1)];
}

/**
 * Parses a `data:` URI as a browser does. A fragment is ignored, and a missing or malformed media
 * type becomes `text/plain;charset=US-ASCII`. Unlike a browser, it also understands a list of codecs
 * before `;base64,`, as in `data:video/webm;codecs=vp8,opus;base64,…`.
 *
 * @throws URIKitError if the URI has another scheme, no comma, or invalid base64.
 * @example
 * parseDataURI("data:text/html;base64,PGI+").text(); // "<b>"
 */
export function parseDataURI(input: URIInput): DataURI {
  const [header, body] = splitData(input);
  const isBase64 = BASE64_SUFFIX.test(header);
  const stated = isBase64 ? header.slice(0, header.lastIndexOf(";")) : header;
  const type = parseMediaType(stated.startsWith(";") ? `text/plain${stated}` : stated);
  const bytes = isBase64
    ? decodeBase64(decode(body))
    : decodeBytes(new TextEncoder().encode(body), { lenient: true });
  const data = {
    mediaType: type?.toString() ?? "text/plain;charset=US-ASCII",
    essence: type?.essence ?? "text/plain",
    isBase64,
    bytes,
    text: () => decodeText(bytes, type?.parameters.get("charset") ?? "utf-8"),
  };
  // Hide the method from deep equality, which considers any two functions different.
  return Object.defineProperty(data, "text", { enumerable: false });
}

/**
 * Returns the `data:` URI for text or bytes. By default, text is percent-encoded with the type
 * `text/plain;charset=utf-8`, and bytes are base64 with the type `application/octet-stream`. A
 * media type that lists several codecs always uses base64.
 *
 * @throws URIKitError in any of these cases:
 * - The media type is malformed.
 * - A parameter of the media type needs quotes, unless it is a list of codecs such as
 *   `codecs="a,b"`.
 * - A list of codecs is combined with `base64: false`.
 * - The data is text, and the media type has a charset other than UTF-8.
 * @example
 * composeDataURI("a b"); // "data:text/plain;charset=utf-8,a%20b"
 */
export function composeDataURI(
  data: string | Uint8Array,
  mediaType?: string,
  options?: DataURIOptions,
): string {
  const isText = typeof checkTextOrBytes(data) === "string";
  const type = writeMediaType(
    mediaType ?? (isText ? "text/plain;charset=utf-8" : "application/octet-stream"),
    isText,
  );
  const listsCodecs = type.includes(",");
  if (checkOptions(options)?.base64 ?? (!isText || listsCodecs)) {
    const bytes = typeof data === "string" ? new TextEncoder().encode(checkWellFormed(data)) : data;
    return checkLength(`data:${type};base64,${encodeBase64(bytes)}`);
  }
  if (listsCodecs) {
    const message = "a media type that lists several codecs needs base64; remove base64: false";
    throw new URIKitError("invalid-argument", message);
  }
  const body = typeof data === "string" ? encode(data, UNRESERVED) : encodeBytes(data, UNRESERVED);
  return checkLength(`data:${type},${body}`);
}
